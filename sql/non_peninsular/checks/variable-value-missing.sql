-- An empty legal value is never zero. Only the values that an hour or a start uses are asked for.
SELECT
    file_of(min(first_unpublished)) AS _file, line_of(min(first_unpublished)) AS _line, 'unit_id' AS column_name,
    unit_id AS value, concat_ws(' ', type_code, mode) AS type_and_mode, unpublished
FROM modes_used
WHERE cost_line IS NOT NULL AND unpublished IS NOT NULL
GROUP BY ALL;
