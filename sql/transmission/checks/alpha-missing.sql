SELECT _file, _line, 'theta' AS column_name, 'alpha' AS value, company, year
FROM companies
CROSS JOIN scalars
WHERE theta IS NULL AND alpha IS NULL;
