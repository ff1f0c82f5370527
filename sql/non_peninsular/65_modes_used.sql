-- RD 738/2015, annex XII: the row of variable costs behind each month's hours and starts.
-- One row per unit, active month and mode. `cost_line` is NULL where the type and mode have no row.
WITH uses AS (
    SELECT unit_id, company, type_code, month, mode, cost_line, unpublished, first_place FROM running_months
    UNION ALL
    SELECT unit_id, company, type_code, month, mode, cost_line, unpublished, first_place FROM start_months
)
SELECT
    unit_id, company, type_code, month, mode, cost_line,
    arg_min(unpublished, first_place) FILTER (unpublished <> '') AS unpublished,
    min(first_place) AS first_place,
    min(first_place) FILTER (unpublished <> '') AS first_unpublished
FROM uses
GROUP BY ALL;
