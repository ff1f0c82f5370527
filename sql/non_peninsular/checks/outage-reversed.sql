SELECT
    _file, _line, unit_id, start_date, start_hour,
    CASE WHEN end_date < start_date THEN 'end_date' ELSE 'end_hour' END AS column_name,
    CASE WHEN end_date < start_date THEN end_date::VARCHAR ELSE end_hour::VARCHAR END AS value
FROM outages
WHERE end_date < start_date OR (end_date = start_date AND end_hour < start_hour);
