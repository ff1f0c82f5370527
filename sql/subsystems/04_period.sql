-- I.5.6 to I.5.8: the months L of costs and m of market results that the run covers (R12). One row.
SELECT
    r.last_month, r.period_end, coalesce(r.month::VARCHAR, 'annual') AS run_name,
    (SELECT min(c.market_month) FROM law_market_cutoffs AS c WHERE c.run = coalesce(r.month::VARCHAR, 'annual'))
        AS market_month
FROM run AS r;
