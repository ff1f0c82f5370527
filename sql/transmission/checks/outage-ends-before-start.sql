SELECT _file, _line, 'ended_at' AS column_name, ended_at AS value, asset_id, started_at
FROM outages
WHERE ended_at < started_at;
