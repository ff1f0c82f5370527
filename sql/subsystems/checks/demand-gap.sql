-- The end of the run counts as one more block, so that a gap before it is found too.
WITH starts AS (
    SELECT block, hours, _file, _line FROM blocks
    UNION ALL
    SELECT
        hours_before(period_end) + hours_in_day(period_end) + 1, 1,
        (SELECT arg_max(_file, block) FROM blocks), (SELECT arg_max(_line, block) FROM blocks)
    FROM run
),
gaps AS (
    SELECT
        *, coalesce(max(block + hours) OVER (ORDER BY block ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 1) AS gap
    FROM starts
    QUALIFY gap < block
),
days AS (SELECT year_start + n::INTEGER AS day FROM run, range(366) AS numbers (n) WHERE year(day) = year)
SELECT _file, _line, 'date' AS column_name, day AS value, gap - hours_before(day) AS first_hour, block - gap AS length
FROM gaps
JOIN days ON gap > hours_before(day) AND gap <= hours_before(day) + hours_in_day(day);
