-- Circular 5/2019, arts. 5.3 and 12.3; RD 2017/1997, annex I.11.2: the year's total, and the twelfths due on account.
-- One row per company.
SELECT
    *,
    gross_remuneration + plan_reduction + other_activities + prudence_penalty AS annual_total,
    cents_over(annual_total::DECIMAL(38, 2) * elapsed, whole_year) AS total,
    CASE WHEN NOT annual THEN total - annual_total END AS not_yet_due
FROM (SELECT company, name FROM companies)
JOIN gross USING (company)
JOIN thetas USING (company)
JOIN incentives USING (company)
JOIN plan_reductions USING (company)
JOIN deductions USING (company)
LEFT JOIN (SELECT company, block_last_year FROM blocks) USING (company)
CROSS JOIN (SELECT settled_year, data_year, period_first_year, is_amended, financial_rate FROM period)
CROSS JOIN (
    SELECT
        annual, last_month,
        CASE WHEN pay_on_account_by_days THEN dayofyear(period_end) ELSE last_month END AS elapsed,
        CASE WHEN pay_on_account_by_days THEN dayofyear(year_end) ELSE 12 END AS whole_year
    FROM run, scalars
);
