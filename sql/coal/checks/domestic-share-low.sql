SELECT
    u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
    round(domestic_coal_share, 6) AS found, reference_domestic_share AS reference
FROM settled_units AS u
JOIN fuel_mixes USING (unit)
WHERE justify_domestic_share = 1;
