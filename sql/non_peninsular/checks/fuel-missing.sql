-- Once for each unit and month, at the first hour or start that cannot be priced.
WITH unpriced AS (
    SELECT unit_id, month, first_place
    FROM running_months
    ANTI JOIN (FROM fuel WHERE use = 'running') USING (unit_id, month)
    WHERE NOT off_dispatch
    UNION ALL
    SELECT unit_id, month, first_place FROM start_months ANTI JOIN fuel USING (unit_id, month)
)
SELECT
    file_of(min(first_place)) AS _file, line_of(min(first_place)) AS _line, 'unit_id' AS column_name, unit_id AS value, month
FROM unpriced
GROUP BY ALL;
