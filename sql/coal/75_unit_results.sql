-- Res. 2/8/2016, Segundo.5.a: the cost breakdown and the five amounts, before any split. One row per unit.
SELECT
    h.*, mechanism.first_day, c.cutoff_date, run.period_end, e.produced_mwh, r.* EXCLUDE (unit, exact_epr_mwh),
    f.fixed_om_rate_eur_mw, i.capacity_payments_eur, m.* EXCLUDE (unit), b.is_prorated, k.* EXCLUDE (unit),
    cents(i.other_aid_eur - i.aid_in_fixed_cost_eur) AS whole_other_aid
FROM unit_heat AS h
JOIN cutoffs AS c USING (plant)
JOIN unit_energies AS e USING (unit)
JOIN regulated_energies AS r USING (unit)
JOIN yearly_fixed_costs AS f USING (unit)
JOIN unit_receipts AS i USING (unit)
JOIN unit_costs AS k USING (unit)
LEFT JOIN fuel_mixes AS m USING (unit)
LEFT JOIN emission_bases AS b USING (unit)
CROSS JOIN mechanism
CROSS JOIN run;
