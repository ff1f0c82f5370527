SELECT
    u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
    round(emission_factor_t_mwh, 6) AS found, min_emission_factor_t_mwh AS lowest, max_emission_factor_t_mwh AS highest
FROM settled_units AS u
JOIN unit_costs USING (unit)
CROSS JOIN constants
WHERE emission_factor_t_mwh NOT BETWEEN lowest AND highest;
