SELECT
    u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
    round(specific_consumption_te_mwh, 6) AS found,
    min_specific_consumption_te_mwh AS lowest, max_specific_consumption_te_mwh AS highest
FROM settled_units AS u
JOIN fuel_mixes USING (unit)
CROSS JOIN constants
WHERE specific_consumption_te_mwh NOT BETWEEN lowest AND highest;
