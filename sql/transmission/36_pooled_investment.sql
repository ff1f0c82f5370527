-- Circular 5/2019, arts. 6.1.a and 7 bis.4: values that belong to no single asset, and are paid like one.
-- One row per company and block or adjustment. The amended art. 6.1 has no block.
WITH pooled AS (
    SELECT
        company, 'pre1998' AS item, pre1998_value AS investment_value, block_life_years AS life_years,
        greatest(0, block_last_year + 1 - settled_year) AS years_left
    FROM blocks
    CROSS JOIN period
    WHERE NOT is_amended
    UNION ALL
    SELECT company, item, amount, adjustment_life_years, adjustment_life_years - (period.data_year - closing_year)
    FROM adjustments_due
    CROSS JOIN period
)
SELECT
    pooled.*,
    depreciation_of(investment_value, life_years, years_left) AS depreciation,
    return_on(investment_value, life_years, years_left, financial_rate) AS financial_return
FROM pooled
CROSS JOIN period;
