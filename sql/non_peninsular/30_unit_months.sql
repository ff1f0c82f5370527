-- RD 738/2015, art. 23 and annex V: available energy and the seasonal factor (R3). One row per unit and run month.
WITH hourly AS (
    SELECT d.unit_id, month(d.date) AS month, sum(d.available_mwh) AS available_mwh, sum(d.hours_out) AS hours_out
    FROM availability_days AS d
    JOIN unit_lives AS u ON u.unit_id = d.unit_id AND d.date BETWEEN u.first_day AND u.run_last_day
    GROUP BY ALL
),
by_month AS (
    SELECT s.*, m.month, least(s.last_hour, m.last_hour) - greatest(s.first_hour, m.first_hour) + 1 AS hours
    FROM outage_stretches AS s
    JOIN months AS m ON s.first_hour <= m.last_hour AND m.first_hour <= s.last_hour
),
intervals AS (
    SELECT unit_id, month, sum(hours * unavailable_mw) AS lost_mwh, sum(hours) FILTER (is_out) AS hours_out
    FROM by_month
    GROUP BY ALL
)
SELECT
    u.company, u.unit_id, m.month, s.factor,
    least(u.run_last_hour, m.last_hour) - greatest(u.first_hour, m.first_hour) + 1 AS run_hours,
    run_hours::BIGINT * u.net_mw AS capacity_mwh,
    coalesce(h.available_mwh, capacity_mwh - coalesce(i.lost_mwh, 0)) AS available_mwh,
    coalesce(h.hours_out, i.hours_out, 0)::INTEGER AS hours_out,
    number_of(factors(100, coalesce(h.available_mwh, capacity_mwh - coalesce(i.lost_mwh, 0))), factors(capacity_mwh), 2)
        AS availability_pct
FROM unit_lives AS u
JOIN months AS m ON u.first_hour <= m.last_hour AND m.first_hour <= u.run_last_hour
LEFT JOIN law_seasonality AS s ON s.territory = u.territory AND s.month = m.month
LEFT JOIN hourly AS h ON h.unit_id = u.unit_id AND h.month = m.month
LEFT JOIN intervals AS i ON i.unit_id = u.unit_id AND i.month = m.month;
