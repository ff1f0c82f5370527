-- The part of each outage that the run settled, on the same days of this one. A whole day stays whole, and
-- what lay on 29 February is lost in a year that has none.
WITH cut AS (
    SELECT
        o.*, run.year,
        greatest(o.start_date, base_run.year_start, u.life_start) AS from_day,
        least(o.end_date, base_run.period_end) AS to_day,
        same_day_in(run.year, from_day) AS first_day,
        same_day_in(run.year, to_day) AS last_day,
        day(first_day) <> day(from_day) AS loses_first_day,
        to_day < o.end_date OR day(last_day) <> day(to_day) OR o.end_hour = hours_in_day(to_day) AS ends_with_day
    FROM base_outages AS o
    JOIN base_units AS u USING (unit_id)
    CROSS JOIN base_run
    CROSS JOIN run
)
SELECT
    unit_id, unavailable_mw, cause, _file, _line,
    first_day + loses_first_day::INTEGER AS start_date,
    CASE WHEN from_day > cut.start_date OR loses_first_day THEN 1 ELSE least(cut.start_hour, hours_in_day(first_day)) END
        AS start_hour,
    last_day AS end_date,
    CASE WHEN NOT ends_with_day THEN least(cut.end_hour, hours_in_day(last_day)) END AS end_hour
FROM cut
WHERE from_day <= to_day AND first_day + loses_first_day::INTEGER <= last_day;
