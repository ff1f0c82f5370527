SELECT d._file, d._line, 'energy_mwh' AS column_name, d.energy_mwh AS value, u.company, unit_id, d.coupled_mw
FROM dispatch AS d
JOIN unit_holders AS u USING (unit_id)
WHERE d.energy_mwh > d.coupled_mw AND u.coef_a > 0;
