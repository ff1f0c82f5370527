-- Res. 2/8/2016, annex I.1, I.2 and Segundo.6: output and its day-ahead value, without negative hours. One row per unit.
-- The hour that crosses the volume is kept apart, so that its weight is applied to exact sums.
WITH hours AS (
    SELECT
        h.unit, h.net_mwh,
        times(h.net_mwh, m.price_eur_mwh) AS market_eur,
        h.provisional_mwh, h.provisional_eur,
        times(h.net_mwh - h.provisional_mwh, m.price_eur_mwh) AS unregulated_eur,
        h.date BETWEEN CASE WHEN epc_from_programming_start THEN u.programming_start ELSE u.first_day END AND c.cutoff_date
            AS is_to_cutoff,
        h.date BETWEEN u.programming_start AND least(c.cutoff_date, b.last_coal_day) AS is_programmed,
        h.date = c.cutoff_date AND c.crossing_hour IS NOT NULL AND NOT pay_whole_cutoff_day AS is_cut_short,
        is_programmed AND is_cut_short AND h.hour = c.crossing_hour AS is_crossing,
        is_programmed AND (NOT is_cut_short OR h.hour < c.crossing_hour) AS is_whole
    FROM production AS h
    JOIN settled_units AS u USING (unit)
    JOIN cutoffs AS c USING (plant)
    JOIN coal_balances AS b USING (plant)
    LEFT JOIN market_prices AS m USING (date, hour)
    CROSS JOIN run
    CROSS JOIN scalars
    WHERE h.date BETWEEN run.year_start AND run.period_end
),
sums AS (
    SELECT
        unit,
        sum(net_mwh) AS produced_mwh,
        sum(net_mwh) FILTER (is_to_cutoff) AS epc_mwh,
        sum(net_mwh) FILTER (is_whole) AS whole_hours_mwh,
        sum(net_mwh) FILTER (is_crossing) AS crossing_mwh,
        sum(market_eur) AS produced_eur,
        sum(market_eur) FILTER (is_whole) AS whole_hours_eur,
        sum(market_eur) FILTER (is_crossing) AS crossing_eur,
        sum(provisional_eur + unregulated_eur) AS provisional_eur,
        sum(provisional_mwh) AS provisionally_paid_mwh,
        sum(provisional_eur) AS provisionally_paid_eur
    FROM hours
    WHERE net_mwh > 0
    GROUP BY unit
),
stopped AS (SELECT unit, -sum(net_mwh) AS mwh FROM hours WHERE net_mwh < 0 AND is_whole GROUP BY unit)
SELECT u.unit, u.plant, coalesce(COLUMNS(s.* EXCLUDE (unit)), 0), coalesce(stopped.mwh, 0) AS consumed_mwh
FROM settled_units AS u
LEFT JOIN sums AS s ON s.unit = u.unit
LEFT JOIN stopped ON stopped.unit = u.unit;
