-- Only a replaced legal table can lack these. An empty value is never zero, and no other year's stands in for it.
WITH om_years AS (
    SELECT type_code, unnest([
        CASE WHEN days_in_service > 0 THEN settled_year END,
        CASE WHEN days_in_service > 0 AND is_monitored THEN data_year END,
        CASE WHEN theta IS NULL THEN period_first_year - 1 END,
        CASE WHEN theta IS NULL THEN period_first_year END
    ]) AS wanted_year
    FROM (
        SELECT DISTINCT type_code, sign(days_in_service) AS days_in_service, is_monitored, theta
        FROM inventory
        JOIN companies USING (company)
        WHERE has_unit_om AND unit IS NOT NULL
    )
    CROSS JOIN period
)
SELECT DISTINCT 'om_unit_values' AS wanted, type_code || ', ' || wanted_year AS value
FROM om_years AS w
ANTI JOIN law_om_unit_values_all AS v ON v.type_code = w.type_code AND wanted_year BETWEEN valid_from AND valid_to
WHERE wanted_year IS NOT NULL
UNION ALL
SELECT DISTINCT 'investment_unit_values', type_code || ', ' || commissioning_year
FROM in_service AS a
CROSS JOIN period
ANTI JOIN law_investment_unit_values_all AS v
    ON v.type_code = a.type_code AND commissioning_year BETWEEN valid_from AND valid_to
WHERE unit IS NOT NULL AND commissioning_year >= unit_values_from
UNION ALL
SELECT 'rates', rate_year::VARCHAR FROM rates WHERE trf IS NULL OR rows_in_law > 1
UNION ALL
SELECT 'constants', name
FROM (SELECT COLUMNS(*) IS NULL FROM constants) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
WHERE is_absent
UNION ALL
SELECT 'scalars', name
FROM (SELECT COLUMNS('^availability_') IS NULL FROM scalars) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
CROSS JOIN period
WHERE is_absent AND NOT is_amended;
