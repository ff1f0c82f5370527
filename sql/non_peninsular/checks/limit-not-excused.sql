-- RD 647/2020. Hourly limits are reported once a day, at the day's first line.
SELECT _file, _line, 'cause' AS column_name, cause AS value, company, unit_id, limits_excused_from
FROM outage_spans
CROSS JOIN constants
WHERE cause = 'authorised_limit'
UNION ALL
SELECT d._file, d._line, 'date', d.date::VARCHAR, u.company, unit_id, limits_excused_from
FROM availability_days AS d
JOIN unit_lives AS u USING (unit_id)
CROSS JOIN constants
WHERE d.limited_mwh > 0 AND d.date < limits_excused_from AND d.date BETWEEN u.first_day AND u.run_last_day;
