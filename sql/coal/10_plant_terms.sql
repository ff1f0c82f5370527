-- Res. 2/8/2016, annex II a) to c): a plant's own values replace or supply the annex's. One row per plant.
-- Programming cannot start before the mechanism does.
WITH ownership AS (SELECT plant, list(company ORDER BY company) AS companies FROM owners GROUP BY plant)
SELECT
    p.* REPLACE (
        CASE WHEN p.programming_start < m.first_day THEN m.first_day ELSE p.programming_start END AS programming_start,
        coalesce(p.coal_price_eur_t, v.coal_price_eur_t) AS coal_price_eur_t,
        coalesce(p.coal_hhv_te_t, v.coal_hhv_te_t) AS coal_hhv_te_t,
        coalesce(p.loss_cost_eur_mwh, v.loss_cost_eur_mwh) AS loss_cost_eur_mwh
    ),
    coalesce(l.name, plant) AS plant_name, l.coal_class, l.igcc, o.companies, m.first_day
FROM plants AS p
JOIN law_plant_list AS l USING (plant)
LEFT JOIN law_plant_values AS v USING (plant)
LEFT JOIN ownership AS o USING (plant)
CROSS JOIN mechanism AS m;
