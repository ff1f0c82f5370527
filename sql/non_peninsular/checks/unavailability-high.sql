-- Art. 29.3.
SELECT u._file, u._line, 'unit_id' AS column_name, u.unit_id AS value, u.company, h.unavailable_hours, u.life_hours
FROM unit_lives AS u
JOIN unit_hours AS h USING (unit_id)
WHERE h.is_over_threshold;
