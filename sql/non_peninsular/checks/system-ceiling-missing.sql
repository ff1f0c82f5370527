-- Art. 72.4.b. It ships only for the years whose order on charges is published.
SELECT s._file, s._line, 'name' AS column_name, 'system_ceiling_eur' AS value
FROM scalar_values AS s
CROSS JOIN scalars
CROSS JOIN run
WHERE s.name = 'split_financing' AND split_financing AND NOT run.annual AND system_ceiling_eur IS NULL;
