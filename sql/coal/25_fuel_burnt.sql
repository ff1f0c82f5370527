-- Res. 2/8/2016, annex I.5: fuel burnt; of an auxiliary, only what is justified. One row per unit and fuel in use.
-- The heat that sets the shares runs from G to the cut-off date. The means that set the prices take the whole period.
WITH records AS (
    SELECT
        f.unit, u.plant, f.fuel, f.date, f.hhv_te, f.lhv_te, u.first_day, u.programming_start, c.cutoff_date,
        coalesce(f.justified_quantity, f.quantity) AS accepted
    FROM fuel_consumption AS f
    JOIN settled_units AS u USING (unit)
    JOIN cutoffs AS c USING (plant)
    CROSS JOIN run
    WHERE f.date BETWEEN run.year_start AND run.period_end
)
SELECT
    unit, plant, fuel,
    coalesce(sum(times(accepted, hhv_te)) FILTER (date BETWEEN first_day AND cutoff_date), 0) AS heat_te,
    coalesce(sum(accepted) FILTER (date BETWEEN programming_start AND cutoff_date), 0) AS programmed_quantity,
    sum(accepted) AS period_quantity,
    sum(times(accepted, hhv_te)) AS period_hhv_te,
    sum(times(accepted, lhv_te)) AS period_lhv_te
FROM records
GROUP BY ALL;
