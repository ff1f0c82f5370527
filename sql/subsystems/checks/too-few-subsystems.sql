SELECT min(_file) AS _file, 'role' AS column_name, count(DISTINCT party) FILTER (role = 'subsystem') AS value
FROM members
HAVING value < 2;
