-- Annex XVII. Only a replaced table can list a class and have no value for the year.
SELECT u._file, u._line, 'co2_class' AS column_name, u.co2_class AS value
FROM unit_lives AS u
SEMI JOIN (FROM running_months WHERE corrected_mwh > 0) USING (unit_id)
ANTI JOIN (FROM law_co2_correlation WHERE cor_p IS NOT NULL) USING (co2_class)
WHERE u.emission_factor > 0 AND u.co2_class IS NOT NULL;
