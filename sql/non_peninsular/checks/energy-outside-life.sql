SELECT p._file, p._line, 'date' AS column_name, p.date AS value, p.unit_id
FROM production AS p
SEMI JOIN (FROM production_days WHERE NOT is_in_life) USING (unit_id, date)
WHERE p.energy_mwh > 0;
