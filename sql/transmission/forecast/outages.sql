-- The part of each outage that lies in the run's data year, on the same days and hours of this year's.
WITH cut AS (
    SELECT
        o.*, to_years(run.year - base_run.year) AS later,
        greatest(o.started_at, make_date(base_run.year - lag.number, 1, 1)) AS out_from,
        least(o.ended_at, make_date(base_run.year - lag.number + 1, 1, 1)) AS out_until
    FROM base_outages AS o, base_run, run
    JOIN law_constants AS lag ON lag.name = 'data_lag_years'
)
SELECT company, asset_id, cause, excluded, _file, _line, out_from + later AS started_at, out_until + later AS ended_at
FROM cut
WHERE out_from < out_until AND out_from + later < out_until + later;
