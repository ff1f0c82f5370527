-- I.3.5: each producer's pay is split by X, its running cost Av apart from the rest Af (R6).
-- One row per subsystem and producer.
WITH imputed AS (
    -- Under the other reading of R6 the running cost follows the hourly lots.
    SELECT s.party AS subsystem, n.party AS producer, sum(l.value * b.hours) AS value
    FROM producer_lots AS l
    JOIN blocks AS b USING (block)
    JOIN parties AS s ON s.party_number = l.party_number
    JOIN parties AS n ON n.party_number = -l.lot
    WHERE (SELECT share_producers_hourly FROM scalars)
    GROUP BY ALL
),
split AS (
    SELECT
        s.subsystem AS company, n.producer,
        n.pay - n.running_cost AS fixed_pay, n.running_cost AS variable_pay,
        cents_of(factors(fixed_pay, s.demand_mwh), factors(s.system_demand_mwh)) AS fixed_part,
        coalesce(
            cents_of(factors(variable_pay, i.value), factors(nullif(sum(i.value) OVER (PARTITION BY n.producer), 0))),
            cents_of(factors(variable_pay, s.demand_mwh), factors(s.system_demand_mwh))
        ) AS variable_part
    FROM producer_pay AS n
    CROSS JOIN demand_shares AS s
    LEFT JOIN imputed AS i ON i.subsystem = s.subsystem AND i.producer = n.producer
)
SELECT
    split.* EXCLUDE (fixed_part, variable_part),
    closed(fixed_part, fixed_pay, company, among := producer) AS producer_fixed_charge,
    closed(variable_part, variable_pay, company, among := producer) AS producer_variable_charge
FROM split;
