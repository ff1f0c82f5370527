WITH records AS (
    SELECT f._file, f._line, u.plant, f.fuel FROM fuel_consumption AS f JOIN units AS u USING (unit)
    UNION SELECT _file, _line, plant, fuel FROM fuel_purchases
)
SELECT DISTINCT r._file, r._line, 'fuel' AS column_name, r.fuel AS value, plant
FROM records AS r
JOIN plant_terms AS p USING (plant)
WHERE r.fuel = 'natural_gas' AND NOT p.igcc;
