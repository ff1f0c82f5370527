SELECT m._file, m._line, 'role' AS column_name, m.role AS value, party
FROM members AS m
JOIN (SELECT party, arg_min(role, (_file, _line)) AS role FROM members GROUP BY party) AS earliest USING (party)
WHERE m.role <> earliest.role;
