WITH reserved AS (
    SELECT coalesce(family, asset_class || '_' || unnest([lower_machine_kv, upper_machine_kv])) AS item
    FROM law_installation_types
    CROSS JOIN period
    UNION
    SELECT unnest(['pre1998', 'adjustment_2026', 'adjustment_2029'])
)
SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value
FROM assets
JOIN reserved ON item = asset_id;
