-- I.3.8, I.4 and the transitional provision: each compensation closed on zero, then blended with the earlier
-- method's and closed again (R13). One row per subsystem.
WITH new_method AS (
    SELECT
        subsystem, closed(g.amount, 0, subsystem) AS generation_compensation_new,
        closed(m.amount, 0, subsystem) AS market_compensation_new
    FROM generation_formula AS g
    JOIN market_formula AS m USING (subsystem)
),
blended AS (
    SELECT
        n.*, new_method_weight::DECIMAL(38, 6) AS w,
        CASE WHEN w < 1 THEN g.generation_pta END AS earlier_generation_compensation,
        CASE WHEN w < 1 THEN m.market_pta END AS earlier_market_compensation,
        cents(w * generation_compensation_new + (1 - w) * coalesce(g.generation_pta, 0)) AS generation,
        cents(w * market_compensation_new + (1 - w) * coalesce(m.market_pta, 0)) AS market
    FROM new_method AS n
    CROSS JOIN period
    CROSS JOIN scalars
    LEFT JOIN legacy AS g ON g.subsystem = n.subsystem AND g.month = last_month
    LEFT JOIN legacy AS m ON m.subsystem = n.subsystem AND m.month = market_month
)
SELECT
    * EXCLUDE (w, generation, market),
    closed(generation, 0, subsystem) AS generation_compensation, closed(market, 0, subsystem) AS market_compensation
FROM blended;
