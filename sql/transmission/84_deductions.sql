-- Circular 5/2019, arts. 18 and 19.2: other activities and financial prudence. One row per company.
-- A resolution's adjustment replaces the legal share only for the income that it covers (R15).
SELECT
    company,
    CASE WHEN other_activities_adjustment IS NULL THEN other_activities_income
         WHEN resolution_covers_all_income THEN 0
         ELSE coalesce(other_activities_uncovered_income, 0) END AS shared_income,
    -cents(coalesce(other_activities_adjustment, 0) + cents(other_activities_share * shared_income)) AS other_activities,
    gross_remuneration + CASE WHEN prudence_after_deductions THEN plan_reduction + other_activities ELSE 0 END
        AS prudence_base,
    CASE WHEN i.igr IS NULL THEN 0.00 ELSE -cents_of(factors(prudence_rate, prudence_base, 1 - i.igr)) END
        AS prudence_penalty
FROM companies
JOIN gross USING (company)
JOIN plan_reductions USING (company)
LEFT JOIN imprudent AS i USING (company)
CROSS JOIN scalars;
