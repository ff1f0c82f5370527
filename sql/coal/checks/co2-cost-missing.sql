SELECT u._file, u._line, 'co2_cost_eur_mwh' AS column_name, u.unit, plant, run.year
FROM settled_units AS u
JOIN plant_terms AS p USING (plant)
CROSS JOIN mechanism
CROSS JOIN run
WHERE has_free_co2 AND u.co2_cost_eur_mwh IS NULL AND p.free_allocation_t IS NULL;
