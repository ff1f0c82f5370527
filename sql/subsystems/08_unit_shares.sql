-- I.1: the share s of each unit that a party holds through its companies (R1). One row per party and unit.
SELECT m.party, o.unit_id, sum(m.share * o.share_pct * 0.01) AS share
FROM unit_owners AS o
JOIN members AS m USING (company)
GROUP BY ALL;
