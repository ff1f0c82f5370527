SELECT a._file, a._line, 'available_mw' AS column_name, a.available_mw AS value, a.limited_mw, a.unit_id, u.net_mw
FROM availability AS a
JOIN (SELECT unit_id, max(net_mw) AS net_mw FROM units GROUP BY unit_id) AS u USING (unit_id)
WHERE a.available_mw > u.net_mw - a.limited_mw;
