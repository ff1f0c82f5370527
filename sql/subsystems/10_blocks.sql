-- I.2: the run's stretches of identical hours, each numbered by its first hour in the year. One row per block.
SELECT
    date, hour, hours_before(date) + hour AS block, max(hours) AS hours, sum(demand_mwh) AS demand_mwh,
    min(_file) AS _file, arg_min(_line, (_file, _line)) AS _line
FROM demand, run
WHERE date BETWEEN year_start AND period_end AND hour IS NOT NULL
GROUP BY date, hour;
