-- RD 738/2015, arts. 23.1 and 60.3: the run hours in which an interval counts. One row per interval that has any.
-- An authorised limit counts only until RD 647/2020 excuses it.
WITH cut AS (
    SELECT
        o.*, u.company, u.net_mw,
        greatest(o.start_date, u.first_day) AS from_day,
        least(o.end_date, u.run_last_day, CASE WHEN o.cause = 'authorised_limit' THEN limits_excused_from - 1 END) AS to_day
    FROM outages AS o
    JOIN unit_lives AS u USING (unit_id)
    CROSS JOIN constants
    WHERE u.run_last_hour > 0 AND o.start_date <= o.end_date
)
SELECT
    unit_id, company, cause,
    hours_before(from_day) + CASE WHEN from_day = start_date THEN start_hour ELSE 1 END AS first_hour,
    hours_before(to_day) + coalesce(CASE WHEN to_day = end_date THEN end_hour END, hours_in_day(to_day)) AS last_hour,
    coalesce(unavailable_mw, net_mw) AS unavailable_mw,
    _file, _line
FROM cut
WHERE from_day <= to_day AND first_hour <= last_hour;
