SELECT _file, _line, 'igr' AS column_name, 'prudence_rate' AS value, company, igr, group_igr, prudence_exempt, year
FROM imprudent
CROSS JOIN scalars
CROSS JOIN run
WHERE prudence_rate IS NULL;
