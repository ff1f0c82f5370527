-- The dates and numbers that the articles fix, side by side. One row.
SELECT
    any_value(day) FILTER (name = 'limits_excused_from') AS limits_excused_from,
    any_value(day) FILTER (name = 'legacy_started_by') AS legacy_started_by,
    any_value(day) FILTER (name = 'decree_in_force_from') AS decree_in_force_from,
    any_value(number) FILTER (name = 'standard_life_years') AS standard_life_years
FROM law_constants;
