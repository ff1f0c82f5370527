SELECT
    u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
    round(specific_consumption_te_mwh, 6) AS found, reference_consumption_te_mwh AS reference
FROM settled_units AS u
JOIN fuel_mixes USING (unit)
WHERE justify_specific_consumption = 1;
