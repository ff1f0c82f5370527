-- A unit whose plant is unknown, or whose flag could not be read, may be the missing one.
SELECT _file, _line, 'plant' AS column_name, plant AS value
FROM plants AS p
WHERE NOT EXISTS (FROM units AS u WHERE u.plant = p.plant AND u.in_mechanism IS NOT FALSE)
    AND NOT EXISTS (FROM units ANTI JOIN plants USING (plant));
