-- I.1: who is told of a finding about a unit. One row per unit.
SELECT u.*, h.company
FROM units AS u
LEFT JOIN (SELECT unit_id, list(party ORDER BY party) AS company FROM unit_shares GROUP BY unit_id) AS h
    USING (unit_id);
