-- Res. 2/8/2016, Segundo.5: the lead owner has the largest share or, on a tie, the first id. One row per plant and owner.
SELECT
    plant, company, is_lead,
    CASE WHEN NOT pay_lead_owner_alone THEN share_pct WHEN is_lead THEN 100 ELSE 0 END AS share_pct
FROM (SELECT *, row_number() OVER (PARTITION BY plant ORDER BY share_pct DESC, company) = 1 AS is_lead FROM owners)
CROSS JOIN scalars;
