-- Circular 5/2019, art. 8.2: the O&M of the year before the period, in euro-days, at the old and the new unit values.
-- One row per company that gives no theta and has an asset with unit O&M, in service now or not.
WITH sums AS (
    SELECT
        company,
        1 + CASE WHEN commissioning_year >= om_delay_from THEN trf ELSE 0 END AS om_delay_factor,
        sum(physical_units * days * earlier.unit_value) AS at_old_values,
        sum(physical_units * days * later.unit_value) AS at_new_values
    FROM (
        SELECT *, service_days(commissioned_on, retired_on, period_first_year - 1 - data_lag_years) AS days
        FROM inventory
        CROSS JOIN period
        WHERE has_unit_om AND company IN (SELECT company FROM companies WHERE theta IS NULL)
    ) AS a
    JOIN rates ON rate_year = period_first_year - 1
    JOIN law_om_unit_values_all AS earlier
        ON earlier.type_code = a.type_code AND period_first_year - 1 BETWEEN earlier.valid_from AND earlier.valid_to
    JOIN law_om_unit_values_all AS later
        ON later.type_code = a.type_code AND period_first_year BETWEEN later.valid_from AND later.valid_to
    GROUP BY ALL
)
SELECT
    company,
    sum(number_of(factors(at_old_values, om_delay_factor), factors(1), 18)) AS om_at_old_values,
    sum(number_of(factors(at_new_values, om_delay_factor), factors(1), 18)) AS om_at_new_values
FROM sums
GROUP BY company;
