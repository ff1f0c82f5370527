SELECT a._file, a._line, 'unit_id' AS column_name, a.unit_id AS value
FROM accounts AS a
SEMI JOIN (FROM unit_lives WHERE life_hours = 0 AND life_start <= life_end) USING (unit_id)
JOIN run ON a.month <= run.last_month
CROSS JOIN given
WHERE given.production;
