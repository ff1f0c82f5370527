WITH days AS (
    SELECT unit_id, d.date, u.company
    FROM availability_days AS d
    JOIN unit_lives AS u USING (unit_id)
    WHERE d.date < u.first_day OR d.date > u.last_day
)
SELECT a._file, a._line, 'date' AS column_name, date AS value, days.company, unit_id
FROM availability AS a
JOIN days USING (unit_id, date)
UNION ALL
SELECT o._file, o._line, 'start_date', o.start_date, u.company, unit_id
FROM outages AS o
JOIN unit_lives AS u USING (unit_id)
WHERE o.start_date <= o.end_date AND (u.first_day > u.last_day OR o.end_date < u.first_day OR o.start_date > u.last_day);
