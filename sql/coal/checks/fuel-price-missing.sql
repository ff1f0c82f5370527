-- Reported at the plant's first record of the fuel. A purchase that is refused on other grounds may be the missing one.
WITH refused AS (
    SELECT DISTINCT p.plant, fuel
    FROM fuel_purchases AS b
    LEFT JOIN plants AS p ON p.plant = b.plant
    CROSS JOIN run
    WHERE (p.plant IS NOT NULL AND fuel IS NOT NULL AND year(date) = run.year AND quantity >= 0) IS NOT TRUE
),
unpriced AS (
    SELECT unit, f.plant, fuel
    FROM fuel_burnt AS f
    JOIN price_bases AS b USING (plant, fuel)
    JOIN unit_energies AS e USING (unit)
    JOIN settled_units AS u USING (unit)
    WHERE e.epc_mwh > 0 AND f.heat_te > 0 AND b.basis = 'purchases' AND coalesce(b.bought_quantity, 0) = 0
        AND (u.igcc OR fuel <> 'natural_gas')
        AND NOT EXISTS (FROM refused AS r WHERE (r.plant = f.plant AND r.fuel = f.fuel) IS NOT FALSE)
)
SELECT _file, _line, 'fuel' AS column_name, fuel AS value, plant, run.period_end
FROM unpriced
JOIN fuel_consumption USING (unit, fuel)
CROSS JOIN run
QUALIFY row_number() OVER (PARTITION BY plant, fuel ORDER BY _file, _line) = 1;
