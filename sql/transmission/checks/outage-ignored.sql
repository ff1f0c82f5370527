SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value, company, data_year
FROM outage_spans
CROSS JOIN period
WHERE NOT is_counted;
