-- Circular 2/2019: the financial rate of return (TRF), with the user's replacements. One row per year up to the run's.
WITH years AS (
    SELECT unnest(range(unit_values_from, year + 1))::INTEGER AS rate_year FROM constants CROSS JOIN run
)
SELECT rate_year, coalesce(any_value(v.value)::DECIMAL(24, 12), max(r.trf)) AS trf, count(r.trf) AS rows_in_law
FROM years
LEFT JOIN law_rates_all AS r ON rate_year BETWEEN r.valid_from AND r.valid_to
LEFT JOIN scalar_values AS v ON v.name = 'trf_' || rate_year
GROUP BY rate_year;
