-- Circular 5/2019, art. 15.5: the seconds that an outage adds to those that began before it. One row per outage counted.
WITH ordered AS (
    SELECT
        *,
        max(out_until) OVER (
            PARTITION BY company, asset_id ORDER BY out_from, out_until, _file, _line
            ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING
        ) AS already_out_until
    FROM outage_spans
    WHERE is_counted
)
SELECT
    company, asset_id, _file, _line,
    greatest(0, date_diff('second', greatest(out_from, already_out_until), out_until)) AS added_seconds,
    added_seconds < date_diff('second', out_from, out_until) AS is_overlapping
FROM ordered;
