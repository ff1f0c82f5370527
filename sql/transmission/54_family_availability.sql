-- Circular 5/2019, arts. 15.5 and 15.6: availability (IDF) and weight (k). One row per company and monitored family.
WITH sums AS (
    SELECT
        company, family,
        sum(rated_power * (seconds_in_service - seconds_out)) AS power_available,
        sum(rated_power * seconds_in_service) AS power_installed,
        CASE WHEN weigh_by_simple_mean
             THEN unrounded_quotient(factors(sum(v.unit_value), sum(physical_units)), factors(count(*)))
             ELSE sum(v.unit_value * physical_units) END AS weighing_om,
        CASE WHEN unscaled_unavailability THEN 1 ELSE 100 END AS unavailability_scale
    FROM in_service AS a
    JOIN asset_availability USING (company, asset_id)
    CROSS JOIN period
    CROSS JOIN scalars
    JOIN law_om_unit_values_all AS v
        ON v.type_code = a.type_code
        AND CASE WHEN weigh_at_current_values THEN settled_year ELSE data_year END BETWEEN v.valid_from AND v.valid_to
    GROUP BY company, family, weigh_by_simple_mean, unscaled_unavailability
)
SELECT
    *,
    100 - number_of(factors(unavailability_scale, power_installed - power_available), factors(power_installed), 18)
        AS family_availability,
    number_of(factors(weighing_om), factors(sum(weighing_om) OVER (PARTITION BY company)), 18) AS family_weight
FROM sums;
