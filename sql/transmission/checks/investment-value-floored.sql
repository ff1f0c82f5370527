SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value, company, cents(deducted_aid) AS aid
FROM computed_values
JOIN assets USING (company, asset_id)
WHERE own_investment < 0;
