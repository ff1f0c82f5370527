-- The years and numbers that the articles fix, side by side. One row.
SELECT
    any_value(number) FILTER (name = 'data_lag_years') AS data_lag_years,
    any_value(number) FILTER (name = 'period_first_year') AS period_first_year,
    any_value(number) FILTER (name = 'amended_from') AS amended_from,
    any_value(number) FILTER (name = 'valued_singly_from') AS valued_singly_from,
    any_value(number) FILTER (name = 'om_delay_from') AS om_delay_from,
    any_value(number) FILTER (name = 'unit_values_from') AS unit_values_from,
    any_value(number) FILTER (name = 'circular_limits_from') AS circular_limits_from,
    any_value(number) FILTER (name = 'audited_cost_from') AS audited_cost_from,
    any_value(number) FILTER (name = 'delay_year_days') AS delay_year_days,
    any_value(number) FILTER (name = 'block_base_year') AS block_base_year,
    any_value(number) FILTER (name = 'block_life_years') AS block_life_years,
    any_value(number) FILTER (name = 'full_om_years') AS full_om_years,
    any_value(number) FILTER (name = 'history_years') AS history_years,
    any_value(number) FILTER (name = 'prudence_from') AS prudence_from,
    any_value(number) FILTER (name = 'first_half_period_end') AS first_half_period_end,
    any_value(number) FILTER (name = 'second_half_period_end') AS second_half_period_end,
    any_value(number) FILTER (name = 'adjustment_life_years') AS adjustment_life_years,
    any_value(number) FILTER (name = 'lower_machine_kv') AS lower_machine_kv,
    any_value(number) FILTER (name = 'upper_machine_kv') AS upper_machine_kv
FROM law_constants;
