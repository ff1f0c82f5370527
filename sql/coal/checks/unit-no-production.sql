SELECT
    u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
    cutoff_date
FROM settled_units AS u
JOIN cutoffs USING (plant)
JOIN unit_energies USING (unit)
WHERE epc_mwh = 0;
