-- RD 738/2015, arts. 18.2, 31.1 and 72.4.b: the variable remuneration and the extra cost (V7). One row per unit.
-- Without a production table, or without life hours, every variable figure is NULL.
-- A sold unit stands whole under its first holder; what each holder is due is in holdings.
SELECT
    x.*, u.co2_class, x.unit_id IN (SELECT unit_id FROM spells) AS is_sold,
    c.energy_mwh, c.corrected_energy, c.paid_starts, c.unrounded_running_fuel, c.running_fuel, c.off_dispatch_sales,
    c.start_fuel, c.regulation_band, c.fuel_pay, c.fuel_invoices, c.invoice_correction, c.variable_om, c.start_om,
    c.other_costs, c.emits, c.emissions, c.emission_rights, c.dispatch_income,
    t.tax_base, t.generation_tax,
    c.cut_variable + CASE WHEN compute_generation_tax THEN t.generation_tax ELSE 0 END AS variable_remuneration,
    x.fixed_remuneration + variable_remuneration - c.dispatch_income AS extra_cost
FROM unit_fixed AS x
JOIN unit_lives AS u USING (unit_id)
LEFT JOIN (FROM cut_pay WHERE is_last) AS c USING (unit_id)
LEFT JOIN cut_taxes AS t USING (unit_id, cut)
CROSS JOIN scalars;
