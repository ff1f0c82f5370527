-- RD 738/2015, arts. 18.2 and 31.1: a unit's pay up to each cut, before the generation tax (P2). One row per cut.
-- Without a production table every variable amount is NULL.
SELECT
    x.*,
    o.* EXCLUDE (unit_id, cut, is_last, off_dispatch_sales, invoices_eur),
    f.* EXCLUDE (unit_id, cut),
    e.* EXCLUDE (unit_id, cut),
    f.fuel_pay + f.invoice_correction + o.variable_om + o.start_om + o.other_costs + e.emission_rights AS cut_variable,
    CASE WHEN tax_fixed_as_accrued THEN x.cut_accrued_fixed ELSE x.cut_fixed END + cut_variable AS cut_pay
FROM cut_fixed AS x
LEFT JOIN cut_operation AS o USING (unit_id, cut)
LEFT JOIN cut_fuel AS f USING (unit_id, cut)
LEFT JOIN cut_emissions AS e USING (unit_id, cut)
CROSS JOIN scalars;
