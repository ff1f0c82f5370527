-- Circular 5/2019, art. 15.5: time out and time in service, every day having 24 hours. One row per monitored asset.
WITH lost AS (
    SELECT company, asset_id, sum(added_seconds)::BIGINT AS seconds FROM merged_outages GROUP BY ALL
)
SELECT
    company, asset_id,
    coalesce(lost.seconds, 0) AS seconds_out,
    days_in_service * 24 * 3600 AS seconds_in_service,
    -- To the ten decimals that are written. Later steps use the seconds.
    ((seconds_out * 10_000_000_000 + 1800) // 3600)::DECIMAL(18, 0) * 0.0000000001 AS unavailable_hours
FROM in_service
LEFT JOIN lost USING (company, asset_id)
WHERE is_monitored;
