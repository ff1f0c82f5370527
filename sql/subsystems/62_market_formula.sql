-- I.4: distribution cost Cd(i), and the market compensation before it is closed (R7, R9). One row per subsystem.
WITH costed AS (
    SELECT
        r.*, market_month,
        cents_of(
            factors(market_elapsed, d.investment_cost_pta + d.operating_cost_pta
                + d.policies * policy_weight * cost_per_policy_pta
                + d.billed_power_kw * (1 - policy_weight) * cost_per_kw_pta),
            factors(whole_year)
        ) AS distribution_cost
    FROM market_results AS r
    JOIN party_distribution AS d ON d.party = r.subsystem
    CROSS JOIN period
    CROSS JOIN scalars
),
system AS (
    SELECT
        sum(distribution_cost) AS system_distribution_cost, sum(market_revenue) AS system_market_revenue,
        sum(standardised_demand_mwh) AS system_standardised_mwh
    FROM costed
)
-- Over a common divisor the terms would overflow. With 18 decimals a half cent is still exact.
SELECT
    * EXCLUDE (market_month),
    cents(distribution_cost - market_revenue - number_of(
        factors(system_distribution_cost - system_market_revenue, standardised_demand_mwh),
        factors(CASE WHEN market_month = 0 THEN 1 ELSE system_standardised_mwh END), 18
    )) AS amount
FROM costed, system;
