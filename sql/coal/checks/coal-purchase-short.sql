SELECT _file, _line, 'mandated_coal_t' AS column_name, mandated_coal_t AS value, companies AS company, plant, mandated_bought_t
FROM plant_terms
JOIN coal_balances USING (plant)
CROSS JOIN run
WHERE run.period_end = run.year_end AND mandated_bought_t < mandated_coal_t;
