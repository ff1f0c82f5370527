-- I.4 and II.2: the distribution standards of a party's companies, consolidated (R1). One row per party.
SELECT
    m.party,
    coalesce(sum(m.share * COLUMNS(['investment_cost_pta', 'operating_cost_pta', 'policies', 'billed_power_kw'])), 0)
FROM members AS m
LEFT JOIN distribution AS d USING (company)
GROUP BY m.party;
