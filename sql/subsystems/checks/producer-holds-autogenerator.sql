SELECT o._file, o._line, 'company' AS column_name, company AS value, unit_id, m.party
FROM unit_owners AS o
JOIN units AS u USING (unit_id)
JOIN members AS m USING (company)
WHERE u.kind = 'autogenerator' AND m.role = 'producer';
