-- Res. 2/8/2016, annex I.5: what prices each fuel, and the sums that its means need. One row per plant and fuel.
-- Under the other reading of R7, a fuel priced from the index also has a row for each unit that burnt it.
WITH burnt AS (
    SELECT
        plant, fuel, unit,
        sum(period_quantity) AS burnt_quantity, sum(period_hhv_te) AS burnt_hhv_te, sum(period_lhv_te) AS burnt_lhv_te
    FROM fuel_burnt
    GROUP BY GROUPING SETS ((plant, fuel), (plant, fuel, unit))
),
fuels AS (SELECT unnest(['domestic_coal', 'imported_coal', 'coke', 'natural_gas', 'auxiliary']) AS fuel)
SELECT
    plant, fuel, unit AS only_for_unit,
    CASE WHEN fuel = 'domestic_coal' THEN 'annex'
         WHEN fuel = 'imported_coal' OR (fuel = 'coke' AND NOT p.igcc) THEN 'index'
         ELSE 'purchases' END AS basis,
    burnt_quantity, burnt_hhv_te, burnt_lhv_te, bought_quantity, analysed_quantity, bought_te, bought_eur
FROM plant_terms AS p
CROSS JOIN fuels
LEFT JOIN burnt USING (plant, fuel)
LEFT JOIN fuel_bought USING (plant, fuel)
CROSS JOIN scalars
WHERE unit IS NULL OR (price_fuels_by_unit AND basis = 'index');
