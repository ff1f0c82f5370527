-- Circular 5/2019, art. 12.3: the cut for investing above the approved volume. One row per company.
WITH sums AS (
    SELECT company, sum(plan_value) AS undelayed, sum(plan_earnings) AS plan_remuneration FROM plan_assets GROUP BY company
),
volumes AS (
    SELECT
        company, plan_limit, plan_exceeded_previous_year, plan_remuneration, undelayed,
        cents_of(factors(coalesce(undelayed, 0)) || compounded(trf, plan_delay_years)) AS plan_volume
    FROM companies
    LEFT JOIN sums USING (company)
    CROSS JOIN period
    CROSS JOIN scalars
    JOIN rates ON rate_year = data_year
),
newest_first AS (
    -- Under the other reading of R14 the excess is the last assets commissioned, and a part of the one that it reaches.
    SELECT
        company, plan_value, plan_earnings,
        unrounded_quotient(factors(undelayed, plan_volume - plan_limit), factors(plan_volume)) + plan_value
            - sum(plan_value) OVER (PARTITION BY company ORDER BY commissioned_on DESC, asset_id DESC) AS excess_left
    FROM plan_assets
    JOIN volumes USING (company)
    CROSS JOIN scalars
    WHERE cut_last_assets AND plan_volume > plan_limit AND plan_value > 0
),
last_assets AS (
    SELECT company, sum(number_of(factors(plan_earnings, least(excess_left, plan_value)), factors(plan_value), 18)) AS earnings
    FROM newest_first
    WHERE excess_left > 0
    GROUP BY company
)
SELECT
    company, plan_limit, plan_volume, plan_remuneration,
    CASE WHEN plan_limit IS NULL OR plan_volume <= plan_limit THEN 0
         WHEN unrounded(plan_volume) > plan_limit * (1 + plan_threshold_high) THEN plan_cut_high
         WHEN unrounded(plan_volume) >= plan_limit * (1 + plan_threshold_low) THEN plan_cut_mid
         WHEN plan_exceeded_previous_year THEN plan_cut_low
         ELSE 0 END AS plan_cut,
    CASE WHEN plan_cut = 0 THEN 0.00
         WHEN cut_last_assets THEN -cents_of(factors(plan_cut, last_assets.earnings))
         ELSE -cents_of(factors(plan_cut, plan_volume - plan_limit, plan_remuneration), factors(plan_volume))
    END AS plan_reduction
FROM volumes
LEFT JOIN last_assets USING (company)
CROSS JOIN scalars;
