-- I.3.1 to I.3.6: the standard costs of a party's units, added up. One row per party.
SELECT
    p.party, p.role,
    coalesce(sum(COLUMNS(['investment_cost', 'fixed_om_cost', 'variable_om_cost', 'fuel_cost', 'autogenerator_cost',
                          'held_mw', 'yearly_investment_cost', 'output_mwh'])), 0)
FROM parties AS p
LEFT JOIN (SELECT * EXCLUDE (is_shipped) FROM unit_costs) AS c ON c.company = p.party
GROUP BY p.party, p.role;
