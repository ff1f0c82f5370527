-- The run's rows on the same days of this year, while the unit lives. None is lost to the calendar: two may share an hour.
WITH days AS (
    SELECT base_run.year_start + n::INTEGER AS base_date, same_day_in(run.year, base_date) AS day, hours_in_day(day) AS hours
    FROM base_run, run, range(366) AS days (n)
    WHERE base_run.year_start + n::INTEGER <= base_run.period_end
)
SELECT r.* REPLACE (d.day AS date, least(r.hour, d.hours) AS hour)
FROM base_production AS r
JOIN days AS d ON d.base_date = r.date
JOIN base_units AS u USING (unit_id)
WHERE d.day <= u.life_end;
