-- Art. 37. The price is not shipped. One row, at the first unit that needs it.
SELECT u._file, u._line, 'emission_factor' AS column_name, 'co2_price_eur_per_t' AS value, u.unit_id
FROM unit_lives AS u
SEMI JOIN running_months USING (unit_id)
CROSS JOIN scalars
WHERE u.emission_factor > 0 AND co2_price_eur_per_t IS NULL
ORDER BY u._file, u._line
LIMIT 1;
