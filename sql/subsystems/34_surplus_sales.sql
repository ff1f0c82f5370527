-- I.2.1: a surplus is sold dearest lot first, and the last lot is split (R2). One row per block and seller.
-- Under the other reading the seller parts with the same slice of every lot, and keeps `kept_share` of each.
WITH d AS NOT MATERIALIZED (FROM dispatch), b AS (FROM blocks), t AS (FROM lot_terms), n AS (FROM producer_lots),
ranked AS (
    SELECT
        l.*, p.surplus,
        sum(l.quantity) OVER dearest_first AS quantity_so_far, sum(l.value) OVER dearest_first AS value_so_far
    FROM lots(d, b, t, n) AS l
    JOIN positions AS p USING (block, party_number)
    WHERE p.surplus > 0 AND NOT (SELECT sell_slice_of_every_lot FROM scalars)
    WINDOW dearest_first AS (PARTITION BY block, party_number ORDER BY cost DESC, lot DESC ROWS UNBOUNDED PRECEDING)
),
last_lots AS (
    SELECT *, quantity_so_far - surplus AS left_quantity, fine_quotient(fine(value), quantity) AS fine_cost
    FROM ranked
    WHERE quantity_so_far >= surplus AND quantity_so_far - quantity < surplus
),
sliced AS (
    SELECT block, party_number, surplus, sum(l.value) AS held_value, fine_quotient(surplus, fine(sum(l.quantity))) AS slice
    FROM lots(d, b, t, n) AS l
    JOIN (FROM positions WHERE surplus > 0 AND (SELECT sell_slice_of_every_lot FROM scalars)) USING (block, party_number)
    GROUP BY block, party_number, surplus
)
SELECT
    block, party_number, surplus, cost AS last_cost, lot AS last_lot, left_quantity,
    fine_product(left_quantity, fine_cost)::DECIMAL(38, 25) AS left_value, value_so_far - left_value AS value
FROM last_lots
UNION ALL BY NAME
SELECT block, party_number, surplus, fine_product(fine(held_value), slice)::DECIMAL(38, 25) AS value, 1 - slice AS kept_share
FROM sliced;
