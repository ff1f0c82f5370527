SELECT p._file, p._line, 'sale_price_eur_per_mwh' AS column_name, '' AS value, p.unit_id, p.date, p.hour
FROM production AS p
SEMI JOIN (FROM production_days WHERE off_dispatch AND priced_hours < hours) USING (unit_id, date)
WHERE p.off_dispatch AND p.energy_mwh > 0 AND p.sale_price_eur_per_mwh IS NULL;
