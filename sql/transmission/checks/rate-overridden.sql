-- The engine compares scalars with scalars.csv, where the rates are not.
SELECT v._file, v._line, 'value' AS column_name, v.value, v.name, r.trf AS shipped, c.company
FROM scalar_values AS v
JOIN law_rates_all AS r ON try_cast(replace(v.name, 'trf_', '') AS INTEGER) BETWEEN r.valid_from AND r.valid_to
CROSS JOIN (SELECT list(company) FILTER (company IS NOT NULL) AS company FROM companies) AS c
WHERE v.origin = 'inputs' AND try_cast(v.value AS DECIMAL(24, 12)) <> r.trf;
