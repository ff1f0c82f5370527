SELECT _file, _line, 'year' AS column_name, c.year AS value, company, run.year AS settled_year
FROM companies AS c
CROSS JOIN run
WHERE c.year <> run.year;
