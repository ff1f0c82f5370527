-- Res. 2/8/2016, annex I.1 and I.2: the hour in which a plant reaches its maximum volume. One row per plant.
WITH plant_hours AS (
    SELECT u.plant, h.date, h.hour, sum(h.net_mwh) AS hour_mwh
    FROM production AS h
    JOIN settled_units AS u USING (unit)
    CROSS JOIN run
    WHERE h.net_mwh > 0 AND h.date BETWEEN u.programming_start AND run.period_end
    GROUP BY ALL
),
running AS (
    SELECT *, sum(hour_mwh) OVER (PARTITION BY plant ORDER BY date, hour) - hour_mwh AS earlier_mwh FROM plant_hours
)
SELECT
    p.plant,
    coalesce(r.date, run.period_end) AS cutoff_date,
    r.hour AS crossing_hour,
    coalesce(dayofyear(r.date), 0) AS cutoff_day,
    r.hour_mwh AS crossing_plant_mwh,
    p.max_volume_mwh - r.earlier_mwh AS volume_left_mwh,
    ratio(volume_left_mwh, crossing_plant_mwh) AS crossing_weight
FROM plant_terms AS p
CROSS JOIN run
LEFT JOIN running AS r
    ON r.plant = p.plant AND r.earlier_mwh < p.max_volume_mwh AND p.max_volume_mwh <= r.earlier_mwh + r.hour_mwh;
