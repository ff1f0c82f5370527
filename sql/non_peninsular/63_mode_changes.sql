-- RD 738/2015, art. 33.1 and annex XIII: a running cycle's steps up to a higher mode. One row per step (V5).
-- There are none unless pay_mode_changes is true. Modes sort by their names: 1TG, 1TG+1TV, 2TG+1TV, 3TG+1TV.
WITH cycle_days AS (
    SELECT d.* FROM production_days AS d CROSS JOIN scalars WHERE pay_mode_changes AND d.mode IS NOT NULL AND d.is_in_life
),
hours AS (
    SELECT *, hours_before(date) + hour AS year_hour
    FROM (SELECT *, unnest(range(1, 26))::INTEGER AS hour FROM cycle_days)
    WHERE running_bits >> hour & 1 = 1
),
steps AS (
    SELECT h.*, before.mode AS from_mode
    FROM hours AS h
    JOIN hours AS before ON before.unit_id = h.unit_id AND before.year_hour = h.year_hour - 1 AND before.mode < h.mode
    ANTI JOIN run_starts AS s ON s.unit_id = h.unit_id AND s.date = h.date AND s.hour = h.hour
    CROSS JOIN scalars
    WHERE pay_off_dispatch_costs OR NOT h.off_dispatch
)
-- The added turbine has been stopped since the cycle last ran that high. With no such hour in the run, it is cold.
SELECT
    s.unit_id, s.company, s.type_code, s.date, s.hour, s.mode, s.from_mode, s.first_place,
    s.year_hour - 1 - max(earlier.year_hour) AS hours_stopped
FROM steps AS s
LEFT JOIN hours AS earlier ON earlier.unit_id = s.unit_id AND earlier.year_hour < s.year_hour AND earlier.mode >= s.mode
GROUP BY s.unit_id, s.company, s.type_code, s.date, s.hour, s.mode, s.from_mode, s.first_place, s.year_hour;
