SELECT _file, _line, 'life_end' AS column_name, life_end AS value, unit_id, life_start
FROM units
WHERE life_end < life_start;
