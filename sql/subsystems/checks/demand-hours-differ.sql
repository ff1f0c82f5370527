SELECT d._file, d._line, 'hours' AS column_name, d.hours AS value, date, hour, b.hours AS longest
FROM demand AS d
JOIN blocks AS b USING (date, hour)
WHERE d.hours <> b.hours;
