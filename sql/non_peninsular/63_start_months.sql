-- RD 738/2015, arts. 33 and 35.2: the heat and the O&M of paid starts (V5, V8). One row per unit, month and mode.
-- Each exponential returns to a decimal before it is added, so the order of the rows cannot matter.
SELECT
    s.unit_id, s.company, s.type_code, month(s.date) AS month, s.mode,
    place(v._file, v._line) AS cost_line,
    concat_ws(
        ', ',
        CASE WHEN v.start_a + v.start_b + v.start_hours_cap IS NULL THEN 'start_a, start_b, start_hours_cap' END,
        CASE WHEN v.start_om_eur IS NULL THEN 'start_om_eur' END
    ) AS unpublished,
    count(*)::INTEGER AS starts,
    sum(round(v.start_a * from_double(1 - exp(-least(s.hours_stopped, v.start_hours_cap) / v.start_b)), 18)) AS heat_th,
    sum(v.start_om_eur) AS om_eur,
    min(place(s._file, s._line)) AS first_place
FROM run_starts AS s
LEFT JOIN law_variable_costs AS v ON v.type_code = s.type_code AND v.mode IS NOT DISTINCT FROM s.mode
WHERE s.is_in_life AND NOT s.after_trip
GROUP BY ALL;
