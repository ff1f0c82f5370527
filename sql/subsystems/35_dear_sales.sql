-- I.2.1: unsold lots that cost the pool price or more are sold too, and bought back (R3). That price θ is the highest
-- mean cost that the pool reaches as it takes them in, dearest first. One row per block and subsystem with such lots.
WITH d AS NOT MATERIALIZED (FROM dispatch), b AS (FROM blocks), t AS (FROM lot_terms), n AS (FROM producer_lots),
pools AS (
    -- The margin on ε is far above a double's noise, so that a cost of exactly θ − ε is in.
    SELECT
        block, sum(surplus) AS pool_quantity, sum(value) AS pool_value, pool_value / pool_quantity AS first_price,
        any_value(exchange_epsilon)::DOUBLE + 1e-10 AS margin
    FROM surplus_sales, constants
    GROUP BY block
),
unsold AS (
    -- θ is never below the first price, which rules most lots out before any sorting.
    SELECT
        l.block, l.party_number, l.lot, l.cost,
        CASE WHEN kept_share IS NULL THEN l.quantity ELSE fine_product(l.quantity, kept_share) END AS quantity,
        CASE WHEN kept_share IS NULL THEN l.value ELSE fine_product(fine(l.value), kept_share)::DECIMAL(38, 25) END AS value
    FROM lots(d, b, t, n) AS l
    JOIN pools AS p ON p.block = l.block AND l.cost >= p.first_price - p.margin
    LEFT JOIN surplus_sales AS s ON s.block = l.block AND s.party_number = l.party_number
    WHERE (s.last_lot IS NULL OR l.cost < s.last_cost OR (l.cost = s.last_cost AND l.lot < s.last_lot))
        AND (s.surplus IS NOT NULL OR NOT (SELECT only_sellers_resell FROM scalars))
    UNION ALL
    SELECT block, party_number, last_lot, last_cost, left_quantity, left_value
    FROM surplus_sales
    JOIN pools USING (block)
    WHERE last_cost >= first_price - margin
),
ranked AS (
    SELECT *, sum(quantity) OVER dearest_first AS quantity_so_far, sum(value) OVER dearest_first AS value_so_far
    FROM unsold
    WINDOW dearest_first AS (PARTITION BY block ORDER BY cost DESC, lot, party_number ROWS UNBOUNDED PRECEDING)
),
thresholds AS (
    SELECT
        block,
        CASE WHEN (SELECT resell_at_first_price FROM scalars) THEN first_price
             ELSE greatest(first_price, max((pool_value + value_so_far) / (pool_quantity + quantity_so_far))) END - margin
            AS lowest_cost
    FROM ranked
    JOIN pools USING (block)
    GROUP BY block, first_price, margin
)
SELECT block, party_number, sum(quantity) AS quantity, sum(value) AS value
FROM ranked
JOIN thresholds USING (block)
WHERE cost >= lowest_cost
GROUP BY ALL;
