SELECT
    _file, _line, 'availability_n3' AS column_name, company, history_years,
    list_count([availability_n3, availability_n4, availability_n5]) AS value
FROM companies
SEMI JOIN asset_availability USING (company)
CROSS JOIN period
WHERE NOT is_amended AND value < history_years;
