-- RD 738/2015, arts. 36 and 72.4.b: the pay up to each cut, as its holders are shown it.
-- One row per cut and holder, for units that are sold or whose tax is computed.
SELECT
    h.company, unit_id, h.is_sold, cut, c.is_last, unit_id || ' ' || cut AS unit_cut, u.territory, u.co2_class,
    c.cut_hours, c.cut_weighted_hours, c.cut_fixed, c.cut_accrued_fixed,
    c.fuel_pay AS cut_fuel_pay,
    CASE WHEN c.fuel_invoices IS NOT NULL THEN c.invoice_correction END AS cut_invoice_correction,
    c.variable_om + c.start_om AS cut_variable_om,
    c.emission_rights AS cut_emission_rights, c.emits AND c.corrected_energy > 0 AS uses_cor_p,
    c.cut_variable, c.dispatch_income AS cut_dispatch_income,
    CASE WHEN compute_generation_tax THEN c.cut_pay END AS cut_pay,
    t.quarter, t.quarter_opening, t.quarter_pay, t.taxed_share, t.quarter_base,
    t.tax_base AS cut_tax_base, t.generation_tax AS cut_tax
FROM cut_pay AS c
JOIN unit_lives AS u USING (unit_id)
JOIN unit_holders AS h USING (unit_id)
LEFT JOIN cut_taxes AS t USING (unit_id, cut)
CROSS JOIN scalars
WHERE h.is_sold OR compute_generation_tax;
