SELECT
    u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
    round(coal_coverage, 6) AS coverage
FROM settled_units AS u
JOIN regulated_energies USING (unit)
WHERE programmed_mwh > 0 AND coal_coverage < 1;
