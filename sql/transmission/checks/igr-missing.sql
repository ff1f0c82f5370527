SELECT _file, _line, 'igr' AS column_name, '' AS value, company, prudence_from
FROM companies
CROSS JOIN period
WHERE igr IS NULL AND settled_year >= prudence_from;
