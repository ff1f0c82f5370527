WITH stated AS (
    SELECT _file, _line, fuel, 'hhv_te' AS column_name, hhv_te AS value FROM fuel_consumption
    UNION ALL SELECT _file, _line, fuel, 'lhv_te', lhv_te FROM fuel_consumption
    UNION ALL SELECT _file, _line, fuel, 'hhv_te', hhv_te FROM fuel_purchases
)
SELECT stated.*, min_te, max_te
FROM stated
JOIN law_heating_value_limits USING (fuel)
WHERE value NOT BETWEEN min_te AND max_te;
