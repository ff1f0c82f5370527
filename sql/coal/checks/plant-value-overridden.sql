WITH compared AS (
    SELECT
        p._file, p._line, p.plant, p.companies AS company,
        unnest(['coal_price_eur_t', 'coal_hhv_te_t', 'loss_cost_eur_mwh']) AS column_name,
        unnest([p.coal_price_eur_t, p.coal_hhv_te_t, p.loss_cost_eur_mwh]) AS value,
        unnest([v.coal_price_eur_t, v.coal_hhv_te_t, v.loss_cost_eur_mwh]) AS shipped
    FROM plant_terms AS p
    JOIN law_plant_values AS v USING (plant)
)
FROM compared
WHERE value <> shipped;
