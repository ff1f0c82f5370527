-- RD 647/2020.
WITH days AS (
    SELECT unit_id, d.date, u.company, limits_excused_from
    FROM availability_days AS d
    JOIN unit_lives AS u USING (unit_id)
    CROSS JOIN constants
    WHERE d.limited_mwh > 0 AND d.date < limits_excused_from AND d.date BETWEEN u.first_day AND u.run_last_day
)
SELECT _file, _line, 'cause' AS column_name, cause AS value, company, unit_id, limits_excused_from
FROM outage_spans
CROSS JOIN constants
WHERE cause = 'authorised_limit'
UNION ALL
SELECT a._file, a._line, 'limited_mw', a.limited_mw::VARCHAR, company, unit_id, limits_excused_from
FROM availability AS a
JOIN days USING (unit_id, date)
WHERE a.limited_mw > 0;
