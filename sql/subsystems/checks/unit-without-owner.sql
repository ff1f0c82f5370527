SELECT _file, _line, 'unit_id' AS column_name, unit_id AS value
FROM units
ANTI JOIN unit_owners USING (unit_id)
WHERE unit_id IS NOT NULL;
