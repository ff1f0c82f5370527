-- P5: fuel and accounts come by the month.
SELECT t._file, t._line, 'date' AS column_name, t.date AS value, t.unit_id
FROM transfers AS t
CROSS JOIN given
WHERE given.production AND day(t.date) <> 1;
