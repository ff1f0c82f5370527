-- Circular 5/2019, art. 5.1: the assets' remuneration, before theta. One row per company, family and year of
-- commissioning, and one per company and family with no year. An asset with no family goes under its kind.
SELECT
    company, asset_group, commissioning_year,
    count(*) AS asset_count,
    total_of(depreciation + financial_return) AS for_investment,
    total_of(om) AS for_om,
    total_of(life_extension) AS for_life_extension,
    total_of(asset_remuneration) AS remuneration
FROM asset_figures
GROUP BY GROUPING SETS ((company, asset_group, commissioning_year), (company, asset_group));
