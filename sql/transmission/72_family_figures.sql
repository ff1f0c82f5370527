-- Circular 5/2019, arts. 8.2 and 15.5: O&M and availability. One row per company and family with unit O&M.
SELECT
    company, family, family_om_before_theta, family_om - family_om_before_theta AS theta_effect, family_om,
    family_availability, weighing_om, family_weight, data_year
FROM family_om
LEFT JOIN family_availability USING (company, family)
CROSS JOIN period;
