-- I.3.5: each producer's pay is split by X, its running cost Av apart from the rest Af (R6).
-- One row per subsystem and producer.
WITH split AS (
    SELECT
        s.subsystem AS company, n.producer,
        n.pay - n.running_cost AS fixed_pay, n.running_cost AS variable_pay,
        cents_of(factors(fixed_pay, s.demand_mwh), factors(s.system_demand_mwh)) AS fixed_part,
        cents_of(factors(variable_pay, s.demand_mwh), factors(s.system_demand_mwh)) AS variable_part
    FROM producer_pay AS n, demand_shares AS s
)
SELECT
    split.* EXCLUDE (fixed_part, variable_part),
    closed(fixed_part, fixed_pay, company, among := producer) AS producer_fixed_charge,
    closed(variable_part, variable_pay, company, among := producer) AS producer_variable_charge
FROM split;
