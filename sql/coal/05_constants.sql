-- The years, tolerances and bounds of constants.csv, side by side. One row.
PIVOT (SELECT name, number FROM law_constants)
ON name IN (
    'method_year', 'first_depreciation_year', 'first_year_without_free_co2', 'justification_tolerance',
    'max_output_to_net_power', 'min_specific_consumption_te_mwh', 'max_specific_consumption_te_mwh',
    'min_emission_factor_t_mwh', 'max_emission_factor_t_mwh'
)
USING any_value(number);
