SELECT _file, _line, 'date' AS column_name, date AS value, year
FROM (SELECT _file, _line, date FROM demand UNION ALL SELECT _file, _line, date FROM dispatch), run
WHERE date < year_start OR date > year_end;
