-- Circular 5/2019, arts. 6.1 and 10.1: depreciation and financial return. One row per asset.
SELECT
    company, asset_id,
    CASE valuation WHEN 'none' THEN 0.00 WHEN 'recognised' THEN recognised_value ELSE computed_value END
        AS investment_value,
    CASE WHEN drop_investment_on_retirement AND year(retired_on) = data_year THEN 0 ELSE years_left END AS years_paid,
    depreciation_of(investment_value, life_years, years_paid) AS depreciation,
    return_on(investment_value, life_years, years_paid, financial_rate) AS financial_return
FROM in_service
JOIN lives USING (company, asset_id)
LEFT JOIN computed_values USING (company, asset_id)
CROSS JOIN period
CROSS JOIN scalars;
