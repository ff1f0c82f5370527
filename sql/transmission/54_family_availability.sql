-- Circular 5/2019, arts. 15.5 and 15.6: availability (IDF) and weight (k). One row per company and monitored family.
WITH sums AS (
    SELECT
        company, family,
        sum(rated_power * (seconds_in_service - seconds_out)) AS power_available,
        sum(rated_power * seconds_in_service) AS power_installed,
        sum(v.unit_value * physical_units) AS weighing_om
    FROM in_service AS a
    JOIN asset_availability USING (company, asset_id)
    CROSS JOIN period
    JOIN law_om_unit_values_all AS v ON v.type_code = a.type_code AND data_year BETWEEN v.valid_from AND v.valid_to
    GROUP BY company, family
)
SELECT
    *,
    number_of(factors(100, power_available), factors(power_installed), 18) AS family_availability,
    number_of(factors(weighing_om), factors(sum(weighing_om) OVER (PARTITION BY company)), 18) AS family_weight
FROM sums;
