-- The tax and the financing rest on the variable remuneration.
SELECT s._file, s._line, 'name' AS column_name, s.name AS value
FROM scalar_values AS s
CROSS JOIN given
WHERE s.name IN ('compute_generation_tax', 'split_financing') AND s.value = 'true' AND NOT given.production;
