-- RD 738/2015, arts. 18.2, 31.1 and 72.4.b: the variable remuneration and the extra cost (V7). One row per unit.
-- Without a production table, or without life hours, every variable figure is NULL.
SELECT
    x.*, u.co2_class,
    o.* EXCLUDE (unit_id, off_dispatch_sales, invoices_eur),
    f.* EXCLUDE (unit_id),
    e.* EXCLUDE (unit_id),
    f.fuel_pay + f.invoice_correction + o.variable_om + o.start_om + o.other_costs + e.emission_rights
        AS variable_remuneration,
    x.fixed_remuneration + variable_remuneration - o.dispatch_income AS extra_cost
FROM unit_fixed AS x
JOIN unit_lives AS u USING (unit_id)
LEFT JOIN unit_operation AS o USING (unit_id)
LEFT JOIN unit_fuel AS f USING (unit_id)
LEFT JOIN unit_emissions AS e USING (unit_id);
