SELECT _file, _line, 'date' AS column_name, date AS value, unit_id
FROM run_starts
WHERE NOT is_in_life;
