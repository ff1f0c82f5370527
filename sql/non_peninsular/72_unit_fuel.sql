-- RD 738/2015, art. 31.2: the pay for fuel. One row per row of unit_operation.
-- Until RD 446/2023, a unit whose invoices fell short of that pay gave back a share, in the final settlement (art. 72.3).
WITH paid AS (
    SELECT
        unit_id, o.off_dispatch_sales, o.invoices_eur,
        coalesce(f.unrounded_running_fuel, 0) AS unrounded_running_fuel,
        coalesce(f.running_fuel, 0) AS running_fuel,
        coalesce(f.regulation_band, 0) AS regulation_band,
        coalesce(f.start_fuel, 0) AS start_fuel
    FROM unit_operation AS o
    LEFT JOIN fuel_costs AS f USING (unit_id)
)
SELECT
    paid.* EXCLUDE (invoices_eur),
    running_fuel + off_dispatch_sales + start_fuel + regulation_band AS fuel_pay,
    CASE WHEN run.annual AND run.year_end <= invoices_corrected_until THEN invoices_eur END AS fuel_invoices,
    cents(CASE WHEN fuel_invoices < fuel_pay THEN (fuel_invoices - fuel_pay) * invoice_saving_share ELSE 0 END)
        AS invoice_correction
FROM paid
CROSS JOIN constants
CROSS JOIN run;
