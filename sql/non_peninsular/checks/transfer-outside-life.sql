-- The first holder keeps at least the unit's first life day in the year.
SELECT t._file, t._line, 'date' AS column_name, t.date AS value, t.unit_id, u.life_start, u.life_end
FROM transfers AS t
JOIN unit_lives AS u USING (unit_id)
WHERE u.life_start <= u.life_end AND (t.date <= u.first_day OR t.date > u.last_day);
