-- I.1 and II.1, or the regrouping of point 2.3: the part h of each company in each party (R1).
-- One row per party and company.
WITH listed AS (
    SELECT party, role, company, share_pct, false AS is_shipped, _file, _line FROM composition
    UNION ALL
    SELECT party, role, company, share_pct, true, _file, _line FROM law_composition WHERE NOT EXISTS (FROM composition)
)
SELECT
    listed.*,
    CASE WHEN scale_shares_to_whole
         THEN round(number_of(factors(100, share_pct), factors(nullif(sum(share_pct) OVER (PARTITION BY company), 0)), 6), 6)
         ELSE share_pct END::DECIMAL(38, 6) * 0.01 AS share
FROM listed, scalars;
