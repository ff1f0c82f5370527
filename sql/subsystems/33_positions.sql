-- I.2.1: each subsystem's energy less its demand (R5). One row per subsystem and block that has exchanges.
WITH imputed AS (
    SELECT block, party_number, sum(quantity) AS quantity FROM producer_lots GROUP BY ALL
),
signed AS (
    SELECT b.block, p.party_number, coalesce(o.quantity, 0) + coalesce(n.quantity, 0) - d.demand_mwh AS position
    FROM demand AS d
    JOIN blocks AS b USING (date, hour)
    JOIN parties AS p ON p.party = d.subsystem
    LEFT JOIN party_output AS o ON o.block = b.block AND o.party_number = p.party_number
    LEFT JOIN imputed AS n ON n.block = b.block AND n.party_number = p.party_number
),
trading AS (
    -- X is cut at 22 decimals, which must not lift a total of exactly ε above ε.
    SELECT block
    FROM signed, constants
    GROUP BY block, exchange_epsilon
    HAVING round(least(sum(greatest(position, 0)), sum(greatest(-position, 0))), 15) > exchange_epsilon
)
SELECT block, party_number, greatest(position, 0) AS surplus, greatest(-position, 0) AS deficit
FROM signed
SEMI JOIN trading USING (block);
