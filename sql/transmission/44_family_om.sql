-- Circular 5/2019, art. 8.2: O&M by family, with theta. One row per company and family with unit O&M.
SELECT
    company, family,
    total_of(om) AS family_om_before_theta,
    cents(family_om_before_theta * (1 + theta)) AS family_om
FROM in_service
JOIN asset_om USING (company, asset_id)
JOIN thetas USING (company)
WHERE has_unit_om
GROUP BY company, family, theta;
