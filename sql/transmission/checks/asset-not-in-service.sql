SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value, company, data_year
FROM inventory
CROSS JOIN period
WHERE days_in_service = 0;
