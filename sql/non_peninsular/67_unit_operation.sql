-- RD 738/2015, arts. 31.6, 35, 36 and 72.1: the run's sums, each rounded once.
-- One row per unit with life hours, idle or not; none without a production table.
SELECT
    u.unit_id,
    coalesce(sum(month_energy), 0) AS energy_mwh,
    coalesce(sum(corrected_mwh), 0) AS corrected_energy,
    coalesce(sum(month_starts), 0)::INTEGER AS paid_starts,
    cents(coalesce(sum(month_sales), 0)) AS off_dispatch_sales,
    cents(coalesce(sum(month_variable_om), 0)) AS variable_om,
    cents(coalesce(sum(month_start_om), 0)) AS start_om,
    coalesce(sum(other_costs_eur), 0) AS other_costs,
    coalesce(sum(dispatch_income_eur), 0) AS dispatch_income,
    coalesce(sum(fuel_invoice_eur), 0) AS invoices_eur
FROM unit_lives AS u
CROSS JOIN given
LEFT JOIN variable_months USING (unit_id)
WHERE given.production AND u.life_hours > 0
GROUP BY u.unit_id;
