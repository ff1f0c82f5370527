-- Circular 5/2019, arts. 18 and 19.2: other activities and financial prudence. One row per company.
SELECT
    company,
    -coalesce(other_activities_adjustment, cents(other_activities_share * other_activities_income)) AS other_activities,
    CASE WHEN i.igr IS NULL THEN 0.00 ELSE -cents_of(factors(prudence_rate, gross_remuneration, 1 - i.igr)) END
        AS prudence_penalty
FROM companies
JOIN gross USING (company)
LEFT JOIN imprudent AS i USING (company)
CROSS JOIN scalars;
