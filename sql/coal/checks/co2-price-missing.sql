-- Reported at the first unit that needs the value. One that lacks its free allowances too is co2-cost-missing instead.
WITH absent AS (
    SELECT unnest([
        CASE WHEN co2_price_eur_t IS NULL THEN 'co2_price_eur_t' END,
        CASE WHEN co2_reference_hours IS NULL AND has_free_co2 THEN 'co2_reference_hours' END
    ]) AS value
    FROM scalars, mechanism
)
SELECT u._file, u._line, 'co2_cost_eur_mwh' AS column_name, value, u.unit
FROM settled_units AS u
JOIN emission_bases USING (unit)
JOIN absent ON value IS NOT NULL
WHERE NOT has_free_co2 OR free_allocation_t IS NOT NULL
QUALIFY row_number() OVER (PARTITION BY value ORDER BY u._file, u._line) = 1;
