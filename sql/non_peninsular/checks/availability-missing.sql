-- Silence means full availability only where there is a table of outages to be silent in.
SELECT u._file, u._line, 'unit_id' AS column_name, u.unit_id AS value
FROM unit_lives AS u
ANTI JOIN availability_days USING (unit_id)
CROSS JOIN given
WHERE u.run_last_hour > 0 AND NOT given.outages;
