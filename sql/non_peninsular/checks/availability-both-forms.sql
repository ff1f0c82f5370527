SELECT o._file, o._line, 'unit_id' AS column_name, o.unit_id AS value
FROM outages AS o
SEMI JOIN availability_days USING (unit_id);
