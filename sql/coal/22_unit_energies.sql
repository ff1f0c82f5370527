-- Res. 2/8/2016, annex I.1, I.2 and Segundo.6: output and its day-ahead value, without negative hours. One row per unit.
-- The hour that crosses the volume is kept apart, so that its weight is applied to exact sums.
WITH hours AS (
    SELECT
        h.unit, h.net_mwh,
        times(h.net_mwh, m.price_eur_mwh) AS market_eur,
        h.provisional_eur + times(h.net_mwh - h.provisional_mwh, m.price_eur_mwh) AS provisional_eur,
        h.date BETWEEN u.first_day AND c.cutoff_date AS is_to_cutoff,
        h.date = c.cutoff_date AND h.hour = c.crossing_hour AS is_crossing,
        h.date >= u.programming_start
            AND (c.crossing_hour IS NULL OR h.date < c.cutoff_date OR (is_to_cutoff AND h.hour < c.crossing_hour))
            AS is_whole
    FROM production AS h
    JOIN settled_units AS u USING (unit)
    JOIN cutoffs AS c USING (plant)
    LEFT JOIN market_prices AS m USING (date, hour)
    CROSS JOIN run
    WHERE h.net_mwh > 0 AND h.date BETWEEN run.year_start AND run.period_end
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
        sum(provisional_eur) AS provisional_eur
    FROM hours
    GROUP BY unit
)
SELECT u.unit, u.plant, coalesce(COLUMNS(s.* EXCLUDE (unit)), 0)
FROM settled_units AS u
LEFT JOIN sums AS s ON s.unit = u.unit;
