SELECT _file, _line, 'co2_cost_eur_mwh' AS column_name, unit, run.year
FROM units, constants, run
WHERE in_mechanism AND co2_cost_eur_mwh IS NULL AND run.year < first_year_without_free_co2;
