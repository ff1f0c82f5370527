-- I.5.9 and II.2 c: every party's figures, and what it receives or, if negative, pays. One row per party.
WITH subsystems AS (
    SELECT
        * EXCLUDE (g.amount, m.amount, is_positive),
        balance - producer_fixed_charge - producer_variable_charge AS net,
        -- As the report's tables print them, so that each adds up.
        -exchange_sales AS less_sales, -exchange_purchases AS less_purchases,
        -producer_fixed_charge AS less_fixed_charge, -producer_variable_charge AS less_variable_charge,
        autogenerator_cost - autogenerator_fixed_cost AS autogenerator_variable_cost
    FROM demand_shares
    JOIN exchanges USING (subsystem)
    JOIN generation_costs USING (subsystem)
    JOIN generation_formula AS g USING (subsystem)
    JOIN market_formula AS m USING (subsystem)
    JOIN compensations USING (subsystem)
    JOIN balances USING (subsystem)
)
SELECT
    p.party AS company, p.role, p.is_shipped, period.* EXCLUDE (whole_year, elapsed, market_elapsed),
    c.investment_cost, c.fixed_om_cost, c.variable_om_cost, c.fuel_cost,
    s.* EXCLUDE (subsystem, net), n.* EXCLUDE (producer, pay), pool.pool_interest,
    (SELECT coalesce(sum(late_interest), 0) FROM late_payments WHERE company = p.party) AS late_interest_payable,
    (SELECT coalesce(sum(interest_earned), 0) FROM interest_claims WHERE company = p.party)
        + coalesce(pool.pool_interest, 0) AS late_interest_receivable,
    coalesce(s.net, n.pay) AS total
FROM parties AS p
JOIN party_costs AS c USING (party)
LEFT JOIN subsystems AS s ON s.subsystem = p.party
LEFT JOIN producer_pay AS n ON n.producer = p.party
LEFT JOIN interest_pool AS pool ON pool.creditor = p.party
CROSS JOIN period;
