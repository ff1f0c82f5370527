SELECT t._file, t._line, 'company' AS column_name, t.company AS value, t.unit_id, t.date
FROM transfers AS t
JOIN units AS u USING (unit_id)
ASOF LEFT JOIN transfers AS earlier ON earlier.unit_id = t.unit_id AND earlier.date < t.date
WHERE t.company = CASE WHEN earlier.date IS NULL THEN u.company ELSE earlier.company END;
