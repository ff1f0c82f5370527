-- What a kind needs is unknown while the kind does not fit the type.
WITH lacking AS (
    SELECT _file, _line, asset_id, kind, type_code, unnest([
        CASE WHEN unit = 'km' AND length_km IS NULL THEN 'length_km' END,
        CASE WHEN (unit IN ('MVA', 'MVAr') OR is_monitored OR kind = 'uprating') AND rated_power IS NULL
             THEN 'rated_power' END,
        CASE WHEN needs_voltage AND voltage_kv IS NULL THEN 'voltage_kv' END
    ]) AS column_name
    FROM inventory
    ANTI JOIN unfit_kinds USING (_file, _line)
)
SELECT *, '' AS value FROM lacking WHERE column_name IS NOT NULL;
