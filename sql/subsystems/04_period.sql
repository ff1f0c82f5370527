-- I.5.6 to I.5.8: the months L of costs and m of market results that the run covers, and their parts of the year (R12).
-- One row.
SELECT
    r.last_month, r.period_end, coalesce(r.month::VARCHAR, 'annual') AS run_name, c.market_month,
    CASE WHEN prorate_by_days THEN dayofyear(r.year_end) ELSE 12 END AS whole_year,
    CASE WHEN prorate_by_days THEN dayofyear(r.period_end) ELSE r.last_month END AS elapsed,
    CASE WHEN prorate_by_days THEN (r.year_start + to_months(c.market_month))::DATE - r.year_start ELSE c.market_month END
        AS market_elapsed
FROM run AS r, scalars,
    (SELECT min(market_month) AS market_month FROM law_market_cutoffs WHERE run = coalesce(r.month::VARCHAR, 'annual')) AS c;
