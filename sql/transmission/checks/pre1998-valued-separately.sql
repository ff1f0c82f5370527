SELECT
    _file, _line, asset_id, commissioned_on,
    CASE WHEN recognised_value IS NULL THEN 'incorporated' ELSE 'recognised_value' END AS column_name,
    coalesce(recognised_value::VARCHAR, 'true') AS value
FROM inventory
WHERE is_pre1998 AND (recognised_value IS NOT NULL OR incorporated);
