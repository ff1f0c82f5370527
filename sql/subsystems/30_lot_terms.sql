-- I.2.1 with I.3.3 and I.3.4: an hour's cost is linear in E·G, G and Pda, and these are its terms (R4).
-- One row per party and unit. The `rank_` terms are the whole unit's, in doubles, and only order the lots.
WITH terms AS (
    SELECT
        p.party_number, p.role, s.unit_id, s.share,
        row_number() OVER (ORDER BY s.unit_id, s.party)::INTEGER AS lot,
        CASE WHEN u.kind = 'plant' OR lots_bear_whole_price THEN 1000 ELSE 1000 * (1 - autogenerator_fixed_share) END
            AS fuel_factor,
        coalesce(1000 * u.variable_om_pta_kwh::DECIMAL(38, 6) * u.coef_b, 0) AS output_factor,
        CASE WHEN lots_bear_output_om_only THEN 0 ELSE coalesce(1000 * u.variable_om_pta_kwh::DECIMAL(38, 6) * u.coef_a, 0) END
            AS coupling_factor,
        coalesce(u.coef_r, 1) AS r, coalesce(u.technical_minimum_mw, 0) AS minimum_mw
    FROM unit_shares AS s
    JOIN parties AS p USING (party)
    JOIN units AS u USING (unit_id)
    CROSS JOIN scalars
)
SELECT
    party_number, role, unit_id, lot, share,
    round(share * fuel_factor, 13)::DECIMAL(38, 13) AS per_fuel,
    exact_quotient(factors(share, output_factor), '1', 19)::DECIMAL(38, 19) AS per_mwh,
    exact_quotient(factors(share, coupling_factor, r + 1), factors(r), 19)::DECIMAL(38, 19) AS per_coupled_mw,
    exact_quotient(factors(share, coupling_factor, minimum_mw), factors(r), 25)::DECIMAL(38, 25) AS minimum_allowance,
    fuel_factor::DOUBLE AS rank_per_fuel, output_factor::DOUBLE AS rank_per_mwh,
    coupling_factor * (r + 1) / r AS rank_per_coupled_mw, coupling_factor * minimum_mw / r AS rank_allowance
FROM terms;
