-- RD 738/2015, art. 37: emission rights. One row per row of cut_operation.
-- Cor_p and Cor_e weigh only the energy dated from the day on which RD 446/2023 brought them in.
WITH weighed AS (
    SELECT
        unit_id, o.cut, u.emission_factor, o.costed_energy > 0 AND u.emission_factor > 0 AS emits,
        (o.costed_energy - o.corrected_energy)::DECIMAL(38, 24)
            + CASE WHEN o.corrected_energy > 0 THEN o.corrected_energy * c.cor_p * u.cor_e ELSE 0 END AS weighed_mwh
    FROM cut_operation AS o
    JOIN unit_lives AS u USING (unit_id)
    LEFT JOIN law_co2_correlation AS c USING (co2_class)
)
SELECT
    unit_id, cut, emits,
    CASE WHEN emits THEN number_of(factors(emission_factor, weighed_mwh), factors(1), 10) ELSE 0 END AS emissions,
    CASE WHEN emits THEN cents_of(factors(co2_price_eur_per_t, emission_factor, weighed_mwh)) ELSE 0 END AS emission_rights
FROM weighed
CROSS JOIN scalars;
