-- Plants, units and plant/supplier pairs all name items of one list of figures.
SELECT _file, _line, 'unit' AS column_name, unit AS value
FROM units
WHERE contains(unit, '/') OR unit IN (SELECT plant FROM plants);
