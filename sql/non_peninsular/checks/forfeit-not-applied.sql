-- Art. 29.3.
SELECT u._file, u._line, 'unit_id' AS column_name, u.unit_id AS value, u.company
FROM unit_lives AS u
JOIN unit_hours AS h USING (unit_id)
CROSS JOIN run
WHERE h.is_over_threshold AND run.annual AND (u.fixed_annuity_eur IS NOT NULL OR NOT u.om_forfeited);
