-- Reported at the first unit that needs the price.
SELECT u._file, u._line, 'co2_cost_eur_mwh' AS column_name, 'co2_price_eur_t' AS value, u.unit
FROM units AS u, scalars, constants, run
WHERE u.in_mechanism AND u.co2_cost_eur_mwh IS NULL AND co2_price_eur_t IS NULL AND run.year >= first_year_without_free_co2
ORDER BY u._file, u._line
LIMIT 1;
