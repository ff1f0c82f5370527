-- Res. 2/8/2016, annex I.1 and I.5: purchases to the period's end. One row per plant and fuel bought.
-- Gas counts only if it was bought to generate electricity (R19).
SELECT
    plant, fuel,
    sum(quantity) AS bought_quantity,
    coalesce(sum(quantity) FILTER (mandated), 0) AS mandated_quantity,
    sum(times(quantity, hhv_te)) AS bought_te,
    sum(quantity) FILTER (hhv_te IS NOT NULL) AS analysed_quantity,
    sum(amount_eur) AS bought_eur
FROM fuel_purchases
CROSS JOIN run
WHERE date <= run.period_end AND (fuel <> 'natural_gas' OR for_generation IS NOT FALSE)
GROUP BY ALL;
