-- I.1 and II.1, or the regrouping of point 2.3: the part h of each company in each party (R1).
-- One row per party and company.
WITH listed AS (
    SELECT party, role, company, share_pct, false AS is_shipped, _file, _line FROM composition
    UNION ALL
    SELECT party, role, company, share_pct, true, _file, _line FROM law_composition WHERE NOT EXISTS (FROM composition)
)
SELECT *, share_pct::DECIMAL(38, 6) * 0.01 AS share FROM listed;
