SELECT _file, _line, 'free_allocation_t' AS column_name, free_allocation_t AS value, plant, run.year
FROM plants, mechanism, run
WHERE free_allocation_t > 0 AND NOT has_free_co2;
