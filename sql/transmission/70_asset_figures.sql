-- Circular 5/2019, art. 5.2: everything that an asset earns, and its working. One row per asset in service.
SELECT
    company, asset_id, a._file, a._line, kind, type_code, priced_type, family, valuation, a.commissioned_on,
    commissioning_year, data_year, is_pre1998, has_unit_om, has_own_om, audited_cost,
    coalesce(family, kind) AS asset_group,
    days_in_service, physical_units, reference_value,
    coalesce(owes_technical_audit, false) AS owes_technical_audit,
    CASE WHEN c.owes_technical_audit THEN audited_cost - reference_value END AS cost_overrun,
    t.installation, t.cap_holder, t.turn, t.cap_left AS aid_cap_left,
    admitted_cost, deducted_aid, commissioning_rate, delay_years, delay_factor, investment_value,
    legal_life_line, life_years, years_left, depreciation, financial_return,
    yearly_om, applied_beta, om_delay_factor, om,
    years_past_life, extension_rate, coalesce(e.life_extension, 0.00) AS life_extension,
    depreciation + financial_return + om + coalesce(e.life_extension, 0.00) AS asset_remuneration,
    unavailable_hours, plan_value, plan_earnings
FROM in_service AS a
JOIN lives USING (company, asset_id)
JOIN asset_investment USING (company, asset_id)
JOIN asset_om USING (company, asset_id)
LEFT JOIN reference_values USING (company, asset_id)
LEFT JOIN computed_values AS c USING (company, asset_id)
LEFT JOIN aid_turns AS t USING (company, asset_id)
LEFT JOIN life_extensions AS e USING (company, asset_id)
LEFT JOIN asset_availability USING (company, asset_id)
LEFT JOIN plan_assets USING (company, asset_id)
CROSS JOIN period;
