-- One row per unit, at its first missing hour. Rows whose key could not be read may be the missing ones.
WITH listed AS (
    SELECT unit_id, min(_file) AS _file, sum(CASE WHEN date IS NULL THEN row_count ELSE rows_without_hour END) AS unplaced
    FROM availability_days
    GROUP BY unit_id
),
calendar AS (
    SELECT year_start + day::INTEGER AS date, hours_in_day(date) AS hours FROM run CROSS JOIN range(366) AS days (day)
),
gaps AS (
    SELECT
        u.unit_id, c.date, coalesce(d._file, l._file) AS _file, d._line, l.unplaced,
        hour_bits(1, c.hours) & ~coalesce(d.hours_given, 0) AS absent
    FROM (SELECT DISTINCT unit_id, first_day, run_last_day FROM unit_lives) AS u
    JOIN listed AS l USING (unit_id)
    JOIN calendar AS c ON c.date BETWEEN u.first_day AND u.run_last_day
    LEFT JOIN availability_days AS d ON d.unit_id = u.unit_id AND d.date = c.date
    WHERE absent <> 0
)
SELECT
    arg_min(_file, date) AS _file, arg_min(_line, date) AS _line, 'unit_id' AS column_name, unit_id AS value,
    sum(bit_count(absent)) AS hours, min(date) AS first_date, arg_min(bit_count((absent & -absent) - 1), date) AS first_hour
FROM gaps
GROUP BY unit_id
HAVING hours > any_value(unplaced) + (SELECT coalesce(sum(row_count), 0) FROM availability_days WHERE unit_id IS NULL);
