-- A price whose date or hour was refused may be the missing one.
WITH unplaced AS (
    SELECT DISTINCT CASE WHEN year(date) = run.year THEN date END AS known_date, hour AS known_hour
    FROM market_prices, run
    WHERE known_date IS NULL OR known_hour IS NULL
),
unpriced AS (
    SELECT h._file, h._line, h.unit, h.date, h.hour
    FROM production AS h
    SEMI JOIN units AS u ON u.unit = h.unit AND u.in_mechanism
    ANTI JOIN market_prices USING (date, hour)
    CROSS JOIN run
    WHERE h.net_mwh > 0 AND h.date BETWEEN run.year_start AND run.period_end
)
SELECT *, 'hour' AS column_name, hour AS value
FROM unpriced
WHERE NOT EXISTS (FROM unplaced WHERE (known_date = date AND known_hour = hour) IS NOT FALSE);
