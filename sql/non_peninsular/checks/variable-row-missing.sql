-- Once for each unit and mode, at its first hour or else its first start.
SELECT
    file_of(min(first_place)) AS _file, line_of(min(first_place)) AS _line, 'mode' AS column_name,
    coalesce(mode, '') AS value, unit_id, coalesce(type_code, '') AS type_code
FROM modes_used
WHERE cost_line IS NULL
GROUP BY ALL;
