-- RD 738/2015, arts. 23.2 and 29.3: weighted availability, and the 30 % test (R5). One row per unit with life hours.
-- Energies are kept in MWh, undivided, so that the test and the accrual are exact.
WITH sums AS (
    SELECT
        u.unit_id, u.net_mw, u.life_hours,
        coalesce(sum(m.available_mwh * m.factor), 0) AS weighted_available_mwh,
        coalesce(sum(m.capacity_mwh * m.factor), 0) AS weighted_capacity_mwh,
        CASE WHEN count_partial_outages THEN coalesce(sum(m.capacity_mwh - m.available_mwh), 0)
             ELSE coalesce(sum(m.hours_out), 0) * u.net_mw END AS counted_mwh
    FROM unit_lives AS u
    CROSS JOIN scalars
    LEFT JOIN unit_months AS m USING (unit_id)
    WHERE u.life_hours > 0
    GROUP BY u.unit_id, u.net_mw, u.life_hours, count_partial_outages
)
SELECT
    unit_id, weighted_available_mwh, weighted_capacity_mwh,
    number_of(factors(weighted_available_mwh), factors(net_mw), 10) AS weighted_available_hours,
    number_of(factors(counted_mwh), factors(net_mw), 10) AS unavailable_hours,
    counted_mwh > unavailability_threshold * life_hours * net_mw AS is_over_threshold
FROM sums
CROSS JOIN scalars;
