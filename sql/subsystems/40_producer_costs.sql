-- II.2 a and b: a producer's fixed pay FA, and the costs that are passed through (R10, R11). One row per producer.
SELECT
    c.party AS producer, c.fixed_om_cost, c.fuel_cost + c.variable_om_cost AS running_cost,
    c.output_mwh AS production_mwh, c.yearly_investment_cost + d.investment_cost_pta AS yearly_fixed_cost,
    cents_of(
        factors(elapsed, 1000, p.previous_fixed_price_pta_kwh, p.previous_energy_mwh, yearly_fixed_cost),
        factors(whole_year, p.previous_fixed_cost_pta)
    ) AS fa,
    cents_of(factors(elapsed, d.operating_cost_pta), factors(whole_year)) AS distribution_operating_cost,
    cents_of(factors(elapsed, p.non_standard_cost_pta), factors(whole_year)) AS non_standard_cost,
    cents_of(factors(elapsed, 1 - policy_weight, 1000, c.held_mw, cost_per_kw_pta), factors(whole_year))
        AS commercial_cost,
    cents_of(factors(1000, structure_cost_pta_kwh, c.output_mwh)) AS structure_cost
FROM party_costs AS c
JOIN producers AS p ON p.producer = c.party
JOIN party_distribution AS d ON d.party = c.party
CROSS JOIN period
CROSS JOIN scalars;
