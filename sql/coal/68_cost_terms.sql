-- Res. 2/8/2016, annex I.1 to I.8: the exact sums that the unit cost divides, side by side. One row per unit.
SELECT
    h.*, r.exact_epr_mwh, f.yearly_fixed_om_eur, f.yearly_return_eur, i.capacity_payments_eur, v.* EXCLUDE (unit),
    i.aid_in_fixed_cost_eur, s.floor_investment_cost, s.pay_fixed_cost_without_output,
    u.co2_cost_eur_mwh AS given_co2_cost_eur_mwh, e.emitted_t, e.emitting_mwh, s.co2_price_eur_t,
    e.has_free_co2, e.free_allocation_t, e.site_mw, s.co2_reference_hours, m.applied_days, m.period_days, run.last_month
FROM unit_heat AS h
JOIN settled_units AS u USING (unit)
JOIN regulated_energies AS r USING (unit)
JOIN yearly_fixed_costs AS f USING (unit)
JOIN unit_receipts AS i USING (unit)
JOIN variable_rates AS v USING (unit)
LEFT JOIN emission_bases AS e USING (unit)
CROSS JOIN scalars AS s
CROSS JOIN mechanism AS m
CROSS JOIN run;
