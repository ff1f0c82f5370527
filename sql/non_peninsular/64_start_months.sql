-- RD 738/2015, arts. 33 and 35.2: the heat and the O&M of paid starts (V5, V8). One row per unit, month and mode.
-- Each exponential returns to a decimal before it is added, so the order of the rows cannot matter.
WITH events AS (
    SELECT unit_id, company, type_code, date, mode, NULL AS from_mode, hours_stopped, place(_file, _line) AS first_place
    FROM run_starts
    WHERE is_in_life AND is_paid
    UNION ALL
    SELECT unit_id, company, type_code, date, mode, from_mode, hours_stopped, first_place FROM mode_changes
),
priced AS (
    SELECT
        e.*, place(v._file, v._line) AS cost_line,
        least(e.hours_stopped, CASE WHEN NOT backdate_start_caps AND e.date < start_caps_empowered_from THEN first_start_hours_cap END)
            AS hours_counted,
        start_heat(v.start_a, v.start_b, v.start_hours_cap, hours_counted)
            - CASE WHEN from_mode IS NULL THEN 0 ELSE start_heat(f.start_a, f.start_b, f.start_hours_cap, hours_counted) END
            AS heat_th,
        v.start_om_eur - CASE WHEN from_mode IS NULL THEN 0 ELSE f.start_om_eur END AS om_eur
    FROM events AS e
    LEFT JOIN law_variable_costs AS v ON v.type_code = e.type_code AND v.mode IS NOT DISTINCT FROM e.mode
    LEFT JOIN law_variable_costs AS f ON f.type_code = e.type_code AND f.mode = e.from_mode
    CROSS JOIN constants
    CROSS JOIN scalars
)
SELECT
    unit_id, company, type_code, month(date) AS month, mode, cost_line,
    concat_ws(
        ', ',
        CASE WHEN count(heat_th) < count(*) THEN 'start_a, start_b, start_hours_cap' END,
        CASE WHEN count(om_eur) < count(*) THEN 'start_om_eur' END
    ) AS unpublished,
    count(*) FILTER (from_mode IS NULL)::INTEGER AS starts,
    sum(greatest(heat_th, 0)) AS heat_th,
    sum(greatest(om_eur, 0)) AS om_eur,
    min(first_place) AS first_place
FROM priced
GROUP BY unit_id, company, type_code, month(date), mode, cost_line;
