-- Art. 37.
SELECT u._file, u._line, column_name, '' AS value, u.unit_id
FROM unit_lives AS u
JOIN (SELECT unit_id, count(corrected_mwh) > 0 AS is_corrected FROM running_months GROUP BY unit_id) USING (unit_id)
CROSS JOIN (VALUES ('emission_factor'), ('co2_class'), ('cor_e')) AS wanted (column_name)
WHERE CASE column_name
    WHEN 'emission_factor' THEN u.emission_factor IS NULL
    WHEN 'co2_class' THEN is_corrected AND u.emission_factor > 0 AND u.co2_class IS NULL
    ELSE is_corrected AND u.emission_factor > 0 AND u.cor_e IS NULL
END;
