-- Circular 5/2019, art. 12.2: what a new asset adds to the volume of investment, and what it earns.
-- One row per asset of the data year that is neither ceded nor incorporated.
SELECT
    company, asset_id, commissioned_on,
    CASE WHEN is_priced THEN reference_value
         WHEN kind IN ('singular', 'dispatch') THEN coalesce(project_value, audited_cost)
         ELSE audited_cost END * (1 - third_party_share) - plan_aid AS plan_value,
    depreciation + financial_return + om * (1 + CASE WHEN has_unit_om THEN theta ELSE 0 END) AS plan_earnings
FROM in_service
LEFT JOIN reference_values USING (company, asset_id)
JOIN aid USING (company, asset_id)
JOIN asset_investment USING (company, asset_id)
JOIN asset_om USING (company, asset_id)
JOIN thetas USING (company)
WHERE is_in_plan;
