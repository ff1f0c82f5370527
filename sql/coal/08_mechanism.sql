-- Res. 2/8/2016, annex I.2, and that point of 2011's resolution: the mechanism's first day G, and the part s of the
-- period that it covers (R17). One row. The gate reads this table, so a refused start day is taken as 1.
SELECT
    year_start + (coalesce(mechanism_start_day, 1) - 1) AS first_day,
    greatest(0, period_end - first_day + 1) AS applied_days,
    period_end - year_start + 1 AS period_days,
    CASE WHEN first_day > year_start THEN ratio(applied_days, period_days) END AS application_share,
    year < first_year_without_free_co2 AS has_free_co2
FROM run, scalars, constants;
