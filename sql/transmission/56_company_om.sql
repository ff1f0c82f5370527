-- Circular 5/2019, arts. 8.2 and 9.10: the families' O&M, and the own O&M that takes no theta. One row per company.
WITH amounts AS (
    SELECT company, family_om AS om FROM family_om
    UNION ALL
    SELECT company, om FROM in_service JOIN asset_om USING (company, asset_id) WHERE has_own_om
)
SELECT company, total_of(om) AS om_total
FROM companies
LEFT JOIN amounts USING (company)
GROUP BY company;
