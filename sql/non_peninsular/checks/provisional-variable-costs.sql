-- R12: values carried over, because we have not seen the order that revises them.
SELECT
    v._file, v._line, 'type_code' AS column_name, concat_ws(' ', v.type_code, v.mode) AS value,
    list(DISTINCT m.company) AS company
FROM law_variable_costs AS v
JOIN modes_used AS m ON m.cost_line = place(v._file, v._line)
WHERE v.provisional
GROUP BY ALL;
