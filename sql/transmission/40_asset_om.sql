-- Circular 5/2019, arts. 8.1, 8.3, 8.4 and 9.10: operation and maintenance, before theta. One row per asset.
-- least() skips the limit on own O&M where no request is given.
SELECT
    company, asset_id,
    CASE WHEN has_unit_om THEN unrounded(v.unit_value * physical_units)
         WHEN has_own_om THEN least(unrounded(coalesce(om_base, 0)), unrounded((1 + singular_limit) * om_request))
    END AS yearly_om,
    CASE WHEN has_own_om THEN CASE WHEN data_year - commissioning_year < full_om_years THEN 1 ELSE beta END END
        AS applied_beta,
    1 + CASE WHEN commissioning_year >= om_delay_from THEN financial_rate ELSE 0 END AS om_delay_factor,
    dayofyear(make_date(data_year, 12, 31)) AS year_days,
    CASE WHEN has_unit_om THEN cents_over(yearly_om * om_delay_factor * days_in_service, year_days)
         WHEN has_own_om
             THEN cents_of(factors(yearly_om, applied_beta, om_delay_factor, days_in_service), factors(year_days))
         ELSE 0.00 END AS om
FROM in_service AS a
LEFT JOIN law_om_unit_values AS v ON v.type_code = a.priced_type
CROSS JOIN period
CROSS JOIN scalars;
