-- Circular 5/2019, art. 10.4: the pay for running past the regulatory life. One row per asset that earns it.
WITH renewed AS (
    SELECT company, renews AS asset_id
    FROM inventory
    CROSS JOIN period
    WHERE kind = 'renewal' AND commissioning_year <= data_year
),
ages AS (
    SELECT
        company, asset_id, om,
        CASE WHEN is_pre1998 AND block_last_year IS NOT NULL AND NOT extend_life_by_own_age
             THEN settled_year - block_last_year ELSE 1 - years_left END - delay_life_extension::INTEGER AS years_past_life
    FROM in_service
    JOIN lives USING (company, asset_id)
    JOIN asset_om USING (company, asset_id)
    LEFT JOIN blocks USING (company)
    ANTI JOIN renewed USING (company, asset_id)
    CROSS JOIN period
    CROSS JOIN scalars
    WHERE has_unit_om
),
coefficients AS (
    SELECT
        years_past_life,
        count(x_from) AS bands,
        least(1, max(base + step * (years_past_life - x_offset))::DECIMAL(24, 12)) AS extension_rate
    FROM (SELECT DISTINCT years_past_life FROM ages WHERE years_past_life >= 1)
    LEFT JOIN law_life_extension ON years_past_life BETWEEN x_from AND x_to
    GROUP BY years_past_life
)
SELECT
    company, asset_id, years_past_life, bands, extension_rate,
    CASE WHEN theta_in_life_extension THEN cents_of(factors(extension_rate, om, 1 + theta))
         ELSE cents(extension_rate * om) END AS life_extension
FROM ages
JOIN coefficients USING (years_past_life)
JOIN thetas USING (company)
CROSS JOIN scalars;
