-- The dates and numbers that the articles fix, side by side. One row.
SELECT
    any_value(day) FILTER (name = 'limits_excused_from') AS limits_excused_from,
    any_value(day) FILTER (name = 'legacy_started_by') AS legacy_started_by,
    any_value(day) FILTER (name = 'decree_in_force_from') AS decree_in_force_from,
    any_value(number) FILTER (name = 'standard_life_years') AS standard_life_years,
    any_value(day) FILTER (name = 'invoices_corrected_until') AS invoices_corrected_until,
    any_value(number) FILTER (name = 'invoice_saving_share') AS invoice_saving_share,
    any_value(day) FILTER (name = 'co2_factors_from') AS co2_factors_from,
    any_value(number) FILTER (name = 'plausible_load') AS plausible_load,
    any_value(day) FILTER (name = 'start_caps_empowered_from') AS start_caps_empowered_from,
    any_value(number) FILTER (name = 'first_start_hours_cap') AS first_start_hours_cap,
    any_value(number) FILTER (name = 'plausible_other_costs') AS plausible_other_costs
FROM law_constants;
