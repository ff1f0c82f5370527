-- Res. 2/8/2016, Segundo.5: the lead owner has the largest share or, on a tie, the first id. One row per plant and owner.
SELECT plant, company, share_pct, row_number() OVER (PARTITION BY plant ORDER BY share_pct DESC, company) = 1 AS is_lead
FROM owners;
