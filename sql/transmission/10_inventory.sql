-- Circular 5/2019, arts. 6 to 8 and 14: what each asset is, and its days in service. One row per asset, in service or not.
-- The gate reads this table, so any cell may be NULL.
WITH classed AS (
    SELECT
        assets.* REPLACE (retired_on + coalesce(count_retirement_day, false)::INTEGER AS retired_on),
        year(commissioned_on)::INTEGER AS commissioning_year,
        kind NOT IN ('no_unit_value', 'singular', 'dispatch', 'renewal') AS is_priced,
        kind IN ('standard', 'first_circuit', 'second_circuit', 'reserve_bay_equipment') AS has_unit_om,
        kind IN ('no_unit_value', 'singular', 'dispatch') AS has_own_om,
        third_party_share = 1 AS is_ceded,
        CASE WHEN is_priced THEN type_code END AS priced_type
    FROM assets
    CROSS JOIN scalars
)
SELECT
    a.*,
    t.unit,
    t.type_code IS NOT NULL AND t.family IS NULL AS needs_voltage,
    coalesce(t.family, t.asset_class || '_' || a.voltage_kv) AS family,
    service_days(commissioned_on, retired_on, data_year) AS days_in_service,
    CASE t.unit WHEN 'km' THEN length_km WHEN 'bay' THEN bays ELSE rated_power END AS size,
    CASE WHEN has_unit_om THEN size * CASE WHEN kind = 'standard' AND t.unit = 'km' THEN circuits ELSE 1 END END
        AS physical_units,
    has_unit_om AND t.in_availability AS is_monitored,
    commissioning_year < valued_singly_from AS is_pre1998,
    CASE WHEN is_pre1998 OR is_ceded THEN 'none'
         WHEN recognised_value IS NOT NULL OR commissioning_year < unit_values_from OR incorporated THEN 'recognised'
         WHEN commissioning_year >= audited_cost_from THEN 'audited_cost'
         WHEN is_priced THEN 'reference_mean'
         WHEN kind = 'singular' OR (kind = 'dispatch' AND request_value IS NOT NULL) THEN 'request_mean'
         ELSE 'audited_cost' END AS valuation,
    commissioning_year = data_year AND NOT is_ceded AND (NOT incorporated OR plan_counts_incorporated) AS is_in_plan
FROM classed AS a
LEFT JOIN law_installation_types AS t ON t.type_code = a.priced_type
CROSS JOIN period
CROSS JOIN scalars;
