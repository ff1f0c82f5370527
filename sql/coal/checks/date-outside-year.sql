WITH dates AS (
    SELECT _file, _line, 'programming_start' AS column_name, programming_start AS value FROM plants
    UNION ALL SELECT _file, _line, 'date', date FROM production
    UNION ALL SELECT _file, _line, 'date', date FROM market_prices
    UNION ALL SELECT _file, _line, 'date', date FROM fuel_consumption
    UNION ALL SELECT _file, _line, 'date', date FROM fuel_purchases
)
SELECT dates.*, run.year
FROM dates, run
WHERE value NOT BETWEEN run.year_start AND run.year_end;
