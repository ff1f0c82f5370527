-- Circular 5/2019, arts. 3.3 and 5.2: the year settled, the year of its data, and the constants. One row.
SELECT
    run.year AS settled_year,
    run.year - data_lag_years AS data_year,
    run.year >= amended_from AS is_amended,
    (SELECT trf FROM rates WHERE rate_year = run.year) AS financial_rate,
    constants.*
FROM run
CROSS JOIN constants;
