-- RD 738/2015, arts. 31.6, 35, 36 and 72.1: the sums up to each cut, each rounded once.
-- One row per cut, for idle units too; none without a production table. With one, every cut ends a month (P5).
SELECT
    c.unit_id, c.cut, c.is_last,
    coalesce(sum(month_energy), 0) AS energy_mwh,
    coalesce(sum(costed_mwh), 0) AS costed_energy,
    coalesce(sum(corrected_mwh), 0) AS corrected_energy,
    coalesce(sum(month_starts), 0)::INTEGER AS paid_starts,
    cents(coalesce(sum(month_sales), 0)) AS off_dispatch_sales,
    cents(coalesce(sum(month_variable_om), 0)) AS variable_om,
    cents(coalesce(sum(month_start_om), 0)) AS start_om,
    coalesce(sum(other_costs_eur), 0) AS other_costs,
    coalesce(sum(dispatch_income_eur), 0) AS dispatch_income,
    coalesce(sum(fuel_invoice_eur), 0) AS invoices_eur
FROM cuts AS c
CROSS JOIN given
LEFT JOIN variable_months AS m ON m.unit_id = c.unit_id AND m.month_end <= c.cut
WHERE given.production
GROUP BY ALL;
