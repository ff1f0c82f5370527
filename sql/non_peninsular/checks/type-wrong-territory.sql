-- Annex XII: a type belongs to one zone.
SELECT u._file, u._line, 'type_code' AS column_name, u.type_code AS value, u.unit_id, u.territory, t.zone
FROM units AS u
JOIN law_installation_types AS t USING (type_code)
WHERE NOT list_contains(string_split(t.zone, '_'), u.territory);
