-- I.2.1: what a party's shares of units generate in each hour. One row per block and party with dispatch.
SELECT b.block, p.party_number, sum(s.share * d.energy_mwh) AS quantity
FROM dispatch AS d
JOIN unit_shares AS s USING (unit_id)
JOIN parties AS p USING (party)
JOIN blocks AS b USING (date, hour)
GROUP BY ALL;
