SELECT _file, _line, 'provisional_mwh' AS column_name, provisional_mwh AS value, net_mwh
FROM production
WHERE provisional_mwh > 0 AND provisional_mwh > net_mwh;
