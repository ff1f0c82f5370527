-- Circular 5/2019, art. 6.1: the regulatory life (VU) and the years of it that are left. One row per asset.
-- Where several legal lives fit, the one for the type, and then the latest, prevails.
WITH legal AS (
    SELECT
        company, asset_id,
        arg_max({years: l.years, line: l._line}, (l.type_code IS NOT NULL, coalesce(commissioned_from, 0))) AS fitting
    FROM in_service AS a
    JOIN law_useful_lives AS l USING (kind)
    CROSS JOIN period
    CROSS JOIN scalars
    WHERE a.useful_life IS NULL
        AND (l.type_code IS NULL OR l.type_code = a.type_code)
        AND (commissioned_from IS NULL OR commissioned_from <= commissioning_year)
        AND (commissioned_from IS NULL OR NOT shorter_lives_from_amendment OR amended_from <= commissioning_year)
    GROUP BY company, asset_id
)
SELECT
    company, asset_id,
    fitting.line AS legal_life_line,
    coalesce(useful_life, fitting.years, default_life) AS life_years,
    life_years - (data_year - commissioning_year) AS years_left
FROM in_service
LEFT JOIN legal USING (company, asset_id)
CROSS JOIN period
CROSS JOIN scalars;
