SELECT _file, _line, 'company' AS column_name, company AS value, company
FROM companies
ANTI JOIN assets USING (company);
