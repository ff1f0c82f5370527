-- Orden IET/2659/2015, annexes I to IV: the reference value (REF), at the prices of the year of commissioning.
-- One row per priced asset in service that is young enough to have one.
SELECT
    company, asset_id,
    CASE WHEN a.kind = 'uprating' THEN cents(uprating_value * rated_power * length_km)
         WHEN size < short_below_km THEN cents((short_unit_value * size + short_fixed) * share)
         ELSE cents(unit_value * size * share) END AS reference_value
FROM in_service AS a
CROSS JOIN period
CROSS JOIN scalars
JOIN unit_prices AS p
    ON p.type_code = a.type_code AND p.kind = a.kind
    AND CASE WHEN plan_at_amended_unit_values AND commissioning_year >= audited_cost_from
             THEN greatest(commissioning_year, amended_from) ELSE commissioning_year END BETWEEN p.valid_from AND p.valid_to
WHERE commissioning_year >= unit_values_from;
