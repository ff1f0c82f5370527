SELECT _file, _line, column_name, plant AS value
FROM (SELECT _file, _line, plant, COLUMNS(['coal_price_eur_t', 'coal_hhv_te_t', 'loss_cost_eur_mwh']) IS NULL FROM plant_terms)
UNPIVOT (is_absent FOR column_name IN (coal_price_eur_t, coal_hhv_te_t, loss_cost_eur_mwh))
WHERE is_absent;
