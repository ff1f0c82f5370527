SELECT _file, _line, 'provisional_eur' AS column_name, provisional_eur AS value
FROM production
WHERE provisional_eur > 0 AND provisional_mwh = 0;
