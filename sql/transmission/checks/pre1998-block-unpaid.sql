SELECT _file, _line, 'pre1998_residual_life' AS column_name, pre1998_residual_life AS value, company, block_last_year
FROM companies
JOIN blocks USING (company)
CROSS JOIN period
WHERE is_amended AND block_last_year >= settled_year;
