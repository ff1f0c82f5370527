-- Once for each unit and month, at its first hour or else its first start.
SELECT
    file_of(min(first_place)) AS _file, line_of(min(first_place)) AS _line, 'unit_id' AS column_name, unit_id AS value, month
FROM modes_used
ANTI JOIN accounts USING (unit_id, month)
GROUP BY ALL;
