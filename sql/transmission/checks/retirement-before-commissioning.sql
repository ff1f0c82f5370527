SELECT _file, _line, 'retired_on' AS column_name, retired_on AS value, asset_id, commissioned_on
FROM assets
WHERE retired_on <= commissioned_on;
