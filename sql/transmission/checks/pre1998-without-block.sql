SELECT _file, _line, 'commissioned_on' AS column_name, commissioned_on AS value, company, asset_id
FROM in_service
ANTI JOIN blocks USING (company)
WHERE is_pre1998;
