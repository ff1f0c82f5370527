-- R13: no order gives the hours of a gas engine.
SELECT u._file, u._line, 'standard_hours' AS column_name, '' AS value, u.unit_id, u.type_code
FROM unit_lives AS u
SEMI JOIN law_installation_types USING (type_code)
WHERE u.life_hours > 0 AND u.full_year_standard_hours IS NULL;
