SELECT d._file, d._line, 'coupled_mw' AS column_name, d.coupled_mw AS value, u.company, unit_id, u.installed_mw
FROM dispatch AS d
JOIN unit_holders AS u USING (unit_id)
WHERE d.coupled_mw > u.installed_mw;
