-- RD 738/2015, art. 23.2: the run hours and the weighted availability up to each cut. One row per cut.
-- Whole months come from unit_months. Only a sale in mid-month leaves part of one to be added up.
WITH part_months AS (
    SELECT
        c.unit_id, c.cut, m.month, u.net_mw,
        greatest(u.first_day, m.first_day) AS from_day,
        greatest(u.first_hour, m.first_hour) AS from_hour,
        hours_before(c.cut) + hours_in_day(c.cut) AS to_hour
    FROM cuts AS c
    JOIN unit_lives AS u USING (unit_id)
    JOIN months AS m ON m.month = month(c.cut)
    WHERE c.cut < last_day(c.cut)
),
hourly AS (
    SELECT p.unit_id, p.cut, sum(d.available_mwh) AS available_mwh
    FROM part_months AS p
    JOIN availability_days AS d ON d.unit_id = p.unit_id AND d.date BETWEEN p.from_day AND p.cut
    GROUP BY ALL
),
intervals AS (
    SELECT
        p.unit_id, p.cut,
        sum((least(s.last_hour, p.to_hour) - greatest(s.first_hour, p.from_hour) + 1) * s.unavailable_mw) AS lost_mwh
    FROM part_months AS p
    JOIN outage_stretches AS s ON s.unit_id = p.unit_id AND s.first_hour <= p.to_hour AND p.from_hour <= s.last_hour
    GROUP BY ALL
),
pieces AS (
    SELECT c.unit_id, c.cut, m.month, m.run_hours AS hours, m.available_mwh
    FROM cuts AS c
    JOIN unit_months AS m ON m.unit_id = c.unit_id AND m.month <= month(c.cut)
    ANTI JOIN part_months AS p ON p.unit_id = c.unit_id AND p.cut = c.cut AND p.month = m.month
    UNION ALL
    SELECT
        unit_id, cut, month, to_hour - from_hour + 1 AS hours,
        coalesce(h.available_mwh, hours::BIGINT * net_mw - coalesce(i.lost_mwh, 0))
    FROM part_months
    LEFT JOIN hourly AS h USING (unit_id, cut)
    LEFT JOIN intervals AS i USING (unit_id, cut)
)
SELECT
    c.unit_id, c.cut, c.is_last,
    coalesce(sum(p.hours), 0)::INTEGER AS cut_hours,
    coalesce(sum(p.available_mwh * m.factor), 0) AS weighted_mwh
FROM cuts AS c
LEFT JOIN pieces AS p USING (unit_id, cut)
LEFT JOIN unit_months AS m ON m.unit_id = p.unit_id AND m.month = p.month
GROUP BY ALL;
