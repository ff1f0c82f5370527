-- I.2.3: a producer's output is one lot, shared out by X (R6). Its cost takes in the O&M of units that only stood by.
-- One row per block, producer with output, and subsystem.
WITH produced AS (
    SELECT b.block, t.party_number, sum(t.share * d.energy_mwh) AS quantity, fine(sum(lot_value(d, t))) AS value
    FROM dispatch AS d
    JOIN lot_terms AS t USING (unit_id)
    JOIN blocks AS b USING (date, hour)
    WHERE t.role = 'producer'
    GROUP BY ALL
),
shares AS (
    SELECT p.party_number, exact_quotient(factors(demand_mwh), factors(system_demand_mwh), 22)::DECIMAL(38, 22) AS x
    FROM demand_shares AS s
    JOIN parties AS p ON p.party = s.subsystem
),
hourly_shares AS (
    SELECT b.block, p.party_number, fine_quotient(fine(d.demand_mwh), fine(b.demand_mwh)) AS x
    FROM demand AS d
    JOIN blocks AS b USING (date, hour)
    JOIN parties AS p ON p.party = d.subsystem
    WHERE (SELECT share_producers_hourly FROM scalars)
)
SELECT
    n.block, s.party_number, -n.party_number AS lot, fine_product(n.quantity, coalesce(h.x, s.x)) AS quantity,
    fine_product(n.value, coalesce(h.x, s.x))::DECIMAL(38, 25) AS value, n.value / n.quantity AS cost
FROM produced AS n
CROSS JOIN shares AS s
LEFT JOIN hourly_shares AS h ON h.block = n.block AND h.party_number = s.party_number
WHERE n.quantity > 0;
