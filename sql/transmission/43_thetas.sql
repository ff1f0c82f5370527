-- Circular 5/2019, art. 8.2: the efficiency factor, as given or estimated. One row per company.
SELECT
    company, om_at_old_values, om_at_new_values,
    c.theta IS NULL AS is_theta_estimated,
    CASE WHEN c.theta IS NOT NULL THEN c.theta
         WHEN om_at_new_values > 0 THEN round(
             number_of(factors(alpha, om_at_old_values - om_at_new_values), factors(om_at_new_values), 10), 10
         )::DECIMAL(24, 12)
         ELSE 0 END AS theta
FROM companies AS c
LEFT JOIN repriced_om USING (company)
CROSS JOIN scalars;
