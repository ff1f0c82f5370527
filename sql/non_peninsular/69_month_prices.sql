-- RD 738/2015, annex VI.1: each month's prices, divided out for the reader only.
-- One row per row of variable_months and holder: a sold unit is settled whole, so every holder's share rests on them all.
SELECT
    h.company, m.* EXCLUDE (company),
    NOT h.is_sold OR s.company = h.company AS is_held,
    CASE WHEN running_heat IS NOT NULL THEN number_of(factors(running_mix_eur), factors(running_mix_th), 10) END
        AS running_price,
    CASE WHEN start_heat IS NOT NULL THEN number_of(factors(start_mix_eur), factors(start_mix_th), 10) END AS start_price,
    number_of(factors(running_heat, running_mix_eur), factors(running_mix_th), 10) AS month_running_fuel,
    number_of(factors(start_heat, start_mix_eur), factors(start_mix_th), 10) AS month_start_fuel
FROM variable_months AS m
JOIN unit_holders AS h USING (unit_id)
LEFT JOIN spells AS s ON s.unit_id = m.unit_id AND m.month_end BETWEEN s.first_day AND s.last_day;
