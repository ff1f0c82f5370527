SELECT 'legacy' AS value, new_method_weight FROM scalars WHERE new_method_weight < 1 AND NOT EXISTS (FROM legacy);
