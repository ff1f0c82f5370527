-- A unit with no type brings its own hours, and its own O&M or annuity.
SELECT u._file, u._line, 'type_code' AS column_name, '' AS value, u.unit_id
FROM units AS u
JOIN unit_lives AS l USING (_file, _line)
WHERE l.life_hours > 0 AND u.type_code IS NULL
    AND (u.standard_hours IS NULL OR (u.om_eur_per_mw IS NULL AND u.fixed_annuity_eur IS NULL));
