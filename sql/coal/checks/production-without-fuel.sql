-- A record that is refused on other grounds may be the missing fuel.
WITH refused AS (
    SELECT DISTINCT u.unit
    FROM fuel_consumption AS f
    LEFT JOIN units AS u ON u.unit = f.unit
    CROSS JOIN run
    WHERE (
        u.unit IS NOT NULL AND year(date) = run.year AND quantity >= 0 AND hhv_te > 0
        AND (justified_quantity IS NULL OR fuel = 'auxiliary')
    ) IS NOT TRUE
)
SELECT u._file, u._line, 'unit' AS column_name, u.unit AS value, h.epc_mwh, c.cutoff_date
FROM settled_units AS u
JOIN cutoffs AS c USING (plant)
JOIN unit_heat AS h USING (unit)
WHERE h.epc_mwh > 0 AND h.total_heat_te = 0 AND NOT EXISTS (FROM refused AS r WHERE coalesce(r.unit = u.unit, true));
