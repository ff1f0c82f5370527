SELECT h._file, h._line, 'net_mwh' AS column_name, h.net_mwh AS value, unit, u.net_power_mw, max_output_to_net_power
FROM production AS h
JOIN (SELECT unit, max(net_power_mw) AS net_power_mw FROM units GROUP BY unit) AS u USING (unit)
CROSS JOIN constants
WHERE h.net_mwh > times(u.net_power_mw, max_output_to_net_power);
