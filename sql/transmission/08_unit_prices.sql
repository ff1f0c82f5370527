-- Orden IET/2659/2015, annexes I to IV: the price of each kind of work. One row per type, kind and span of years.
-- An uprating has a price of its own, so its share is whole. A share is NULL where the type admits no such work.
WITH shares AS (
    SELECT
        *,
        unnest([
            {kind: 'standard', share: 1},
            {kind: 'first_circuit', share: first_circuit_share},
            {kind: 'second_circuit', share: second_circuit_share},
            {kind: 'reserve_bay', share: reserve_bay_share},
            {kind: 'reserve_bay_equipment', share: reserve_bay_equipment_share},
            {kind: 'uprating', share: CASE WHEN uprating_value IS NOT NULL THEN 1 END}
        ], recursive := true)
    FROM law_investment_unit_values_all
)
SELECT
    type_code, kind, valid_from, valid_to, share::DECIMAL(24, 12) AS share,
    unit_value, short_below_km, short_unit_value, short_fixed, uprating_value
FROM shares;
