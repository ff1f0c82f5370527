-- RD 738/2015, art. 31.2: the pay for fuel. One row per row of cut_operation.
-- Until RD 446/2023, a unit whose invoices fell short of that pay gave back a share, in the final settlement (art. 72.3).
-- That correction is the whole year's, and falls before an earlier cut in proportion to the pay for fuel.
WITH paid AS (
    SELECT
        unit_id, cut, o.is_last, o.off_dispatch_sales, o.invoices_eur,
        coalesce(f.unrounded_running_fuel, 0) AS unrounded_running_fuel,
        coalesce(f.running_fuel, 0) AS running_fuel,
        coalesce(f.regulation_band, 0) AS regulation_band,
        coalesce(f.start_fuel, 0) AS start_fuel
    FROM cut_operation AS o
    LEFT JOIN fuel_costs AS f USING (unit_id, cut)
),
totalled AS (
    SELECT *, running_fuel + off_dispatch_sales + start_fuel + regulation_band AS fuel_pay FROM paid
),
whole AS (
    SELECT
        unit_id, fuel_pay AS whole_fuel_pay,
        CASE WHEN run.annual AND run.year_end <= invoices_corrected_until THEN invoices_eur END AS fuel_invoices,
        cents(CASE WHEN fuel_invoices < fuel_pay THEN (fuel_invoices - fuel_pay) * invoice_saving_share ELSE 0 END)
            AS whole_correction
    FROM totalled
    CROSS JOIN constants
    CROSS JOIN run
    WHERE is_last
)
SELECT
    t.* EXCLUDE (is_last, invoices_eur), w.* EXCLUDE (unit_id),
    CASE WHEN whole_correction = 0 THEN 0 ELSE cents_of(factors(whole_correction, fuel_pay), factors(whole_fuel_pay)) END
        AS invoice_correction
FROM totalled AS t
JOIN whole AS w USING (unit_id);
