-- R3: the assigned type applies all the same.
SELECT u._file, u._line, 'net_mw' AS column_name, u.net_mw AS value, u.company, u.unit_id, type_code, t.mw_min, t.mw_max
FROM units AS u
JOIN law_installation_types AS t USING (type_code)
WHERE u.net_mw < t.mw_min OR u.net_mw > t.mw_max;
