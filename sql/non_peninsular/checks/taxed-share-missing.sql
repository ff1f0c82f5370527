-- An empty legal value is never zero, and no other year's stands in for it.
SELECT DISTINCT 'taxed_share' AS column_name, quarter(m.first_day) AS value
FROM months AS m
LEFT JOIN law_taxed_quarters AS t ON t.quarter = quarter(m.first_day)
CROSS JOIN scalars
WHERE compute_generation_tax AND t.taxed_share IS NULL;
