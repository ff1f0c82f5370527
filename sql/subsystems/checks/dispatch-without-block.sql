SELECT _file, _line, 'hour' AS column_name, hour AS value, date, unit_id
FROM dispatch
ANTI JOIN blocks USING (date, hour)
WHERE date BETWEEN (SELECT year_start FROM run) AND (SELECT period_end FROM run) AND hour IS NOT NULL;
