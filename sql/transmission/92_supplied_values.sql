-- Circular 7/2025: what the user gave in place of its formulas and values.
-- One row per company and value, from the first amended year.
WITH supplied AS (
    SELECT company, 'quality_incentive' AS concept, quality_incentive AS supplied_amount FROM companies
    UNION ALL BY NAME
    SELECT company, 'work_in_progress' AS concept, work_in_progress AS supplied_amount FROM companies
    UNION ALL BY NAME
    SELECT company, item AS concept, amount AS supplied_amount FROM adjustments_due
    UNION ALL BY NAME
    SELECT company, 'other_activities' AS concept, other_activities_adjustment AS supplied_amount FROM companies
    UNION ALL BY NAME
    SELECT company, CASE WHEN theta IS NULL THEN 'alpha' ELSE 'theta' END AS concept, coalesce(theta, alpha) AS supplied_rate
    FROM companies CROSS JOIN scalars
    UNION ALL BY NAME
    SELECT company, 'prudence_rate' AS concept, prudence_rate AS supplied_rate FROM imprudent CROSS JOIN scalars
)
SELECT supplied.*
FROM supplied
CROSS JOIN period
WHERE is_amended AND (supplied_amount IS NOT NULL OR supplied_rate IS NOT NULL);
