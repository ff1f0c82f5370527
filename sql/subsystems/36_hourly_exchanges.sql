-- I.2.1 and I.2.2: sales at their own cost, and purchases at the pool price ecv (R5).
-- One row per subsystem and block that has exchanges, for one hour of the block.
WITH traded AS (
    SELECT
        block, party_number, p.surplus + coalesce(d.quantity, 0) AS sold_mwh,
        p.deficit + coalesce(d.quantity, 0) AS bought_mwh, fine(coalesce(s.value, 0) + coalesce(d.value, 0)) AS sales
    FROM positions AS p
    LEFT JOIN surplus_sales AS s USING (block, party_number)
    LEFT JOIN dear_sales AS d USING (block, party_number)
),
prices AS (
    SELECT block, fine_quotient(sum(sales), sum(bought_mwh)) AS pool_price FROM traded GROUP BY block
)
SELECT traded.*, pool_price, fine_product(pool_price, bought_mwh) AS purchases
FROM traded
JOIN prices USING (block);
