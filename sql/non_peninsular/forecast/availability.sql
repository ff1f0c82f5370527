-- Each hour takes the power of the same day and hour in the run's year. A longer day repeats its last hour, and
-- 29 February repeats the 28th. A unit is fully available in hours that the run did not settle for it.
WITH hourly_units AS (
    SELECT * FROM base_units CROSS JOIN given
    WHERE unit_id IN (SELECT unit_id FROM base_availability) OR NOT given.outages
),
days AS (
    SELECT run.year_start + n::INTEGER AS date, same_day_in(base_run.year, date) AS base_date, hours_in_day(base_date) AS base_hours
    FROM run, base_run, range(366) AS days (n)
    WHERE run.year_start + n::INTEGER <= run.period_end
),
hours AS (
    SELECT *, least(hour, base_hours) AS base_hour
    FROM (SELECT *, unnest(range(1, hours_in_day(date) + 1))::INTEGER AS hour FROM days)
),
wanted AS (
    SELECT u.unit_id, u.net_mw, h.*, CASE WHEN h.base_date >= u.life_start THEN h.base_date END AS settled_date
    FROM hourly_units AS u
    CROSS JOIN hours AS h
    WHERE h.date BETWEEN u.life_start AND u.life_end
)
SELECT
    w.unit_id, w.date, w.hour, coalesce(a.available_mw, w.net_mw) AS available_mw, coalesce(a.limited_mw, 0) AS limited_mw,
    a._file, a._line
FROM wanted AS w
LEFT JOIN base_availability AS a ON a.unit_id = w.unit_id AND a.date = w.settled_date AND a.hour = w.base_hour;
