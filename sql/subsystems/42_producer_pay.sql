-- II.2 b and c: the return on working capital, and the pay FA + VA1 + VA2. One row per producer.
WITH based AS (
    SELECT *, fixed_om_cost + distribution_operating_cost + non_standard_cost + commercial_cost AS fixed_operating_cost
    FROM producer_costs
),
financed AS (
    SELECT
        based.* EXCLUDE (fixed_om_cost),
        cents_of(factors(fa + fixed_operating_cost, working_capital_rate, working_capital_factor))
            AS working_capital_fixed,
        cents_of(factors(running_cost + structure_cost, working_capital_rate, working_capital_factor))
            AS working_capital_variable
    FROM based, scalars
)
SELECT
    *, fixed_operating_cost + working_capital_fixed AS va1,
    running_cost + structure_cost + working_capital_variable AS va2, fa + va1 + va2 AS pay
FROM financed;
