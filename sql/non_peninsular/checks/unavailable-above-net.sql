SELECT o._file, o._line, 'unavailable_mw' AS column_name, o.unavailable_mw AS value, o.unit_id, u.net_mw
FROM outages AS o
JOIN (SELECT unit_id, max(net_mw) AS net_mw FROM units GROUP BY unit_id) AS u USING (unit_id)
WHERE o.unavailable_mw > u.net_mw;
