-- Circular 5/2019, art. 5.2: the remuneration before any deduction. One row per company.
WITH items AS (
    SELECT company, depreciation, financial_return, life_extension FROM asset_figures
    UNION ALL
    SELECT company, depreciation, financial_return, 0.00 FROM pooled_investment
),
sums AS (
    SELECT
        company,
        total_of(depreciation + financial_return) AS investment_total,
        total_of(life_extension) AS life_extension_total
    FROM companies
    LEFT JOIN items USING (company)
    GROUP BY company
)
SELECT
    company, investment_total, om_total, life_extension_total,
    CASE WHEN is_amended THEN c.quality_incentive END AS quality_incentive,
    CASE WHEN is_amended THEN c.work_in_progress END AS work_in_progress,
    investment_total + om_total + life_extension_total
        + CASE WHEN is_amended THEN c.quality_incentive + c.work_in_progress ELSE availability_incentive END
        AS gross_remuneration
FROM companies AS c
JOIN sums USING (company)
JOIN company_om USING (company)
JOIN incentives USING (company)
CROSS JOIN period;
