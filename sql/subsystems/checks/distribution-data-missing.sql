SELECT
    (SELECT min(_file) FROM files WHERE table_name = 'distribution') AS _file,
    'company' AS column_name, party AS value
FROM parties
ANTI JOIN (FROM members SEMI JOIN distribution USING (company)) USING (party)
WHERE role = 'subsystem' AND NOT EXISTS (FROM distribution ANTI JOIN members USING (company));
