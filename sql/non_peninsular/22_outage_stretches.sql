-- RD 738/2015, art. 23.1: intervals that overlap add up, to the net power at most.
-- One row per unit and stretch of hours in which the power lost does not change.
WITH changes AS (
    SELECT unit_id, first_hour AS hour, unavailable_mw AS change_mw FROM outage_spans
    UNION ALL
    SELECT unit_id, last_hour + 1, -unavailable_mw FROM outage_spans
),
stretches AS (
    SELECT
        unit_id,
        hour AS first_hour,
        lead(hour) OVER in_order - 1 AS last_hour,
        sum(sum(change_mw)) OVER in_order AS declared_mw
    FROM changes
    GROUP BY unit_id, hour
    WINDOW in_order AS (PARTITION BY unit_id ORDER BY hour)
)
SELECT s.*, least(s.declared_mw, u.net_mw) AS unavailable_mw, s.declared_mw >= u.net_mw AS is_out
FROM stretches AS s
JOIN unit_lives AS u USING (unit_id)
WHERE s.declared_mw > 0;
