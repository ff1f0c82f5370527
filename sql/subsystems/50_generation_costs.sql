-- I.3.7: fixed and variable generation costs, CF(i) and CV(i). One row per subsystem.
WITH charges AS (
    SELECT
        s.subsystem, coalesce(sum(producer_fixed_charge), 0) AS producer_fixed_charge,
        coalesce(sum(producer_variable_charge), 0) AS producer_variable_charge
    FROM demand_shares AS s
    LEFT JOIN producer_charges AS c ON c.company = s.subsystem
    GROUP BY s.subsystem
)
SELECT
    charges.*, c.autogenerator_cost,
    cents_of(factors(autogenerator_fixed_share, c.autogenerator_cost)) AS autogenerator_fixed_cost,
    c.investment_cost + c.fixed_om_cost + producer_fixed_charge + autogenerator_fixed_cost AS generation_fixed_cost,
    c.fuel_cost + c.variable_om_cost + producer_variable_charge + c.autogenerator_cost - autogenerator_fixed_cost
        - e.exchange_sales + e.exchange_purchases AS generation_variable_cost
FROM charges
JOIN exchanges AS e USING (subsystem)
JOIN party_costs AS c ON c.party = charges.subsystem
CROSS JOIN scalars;
