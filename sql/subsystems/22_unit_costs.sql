-- I.3.1 to I.3.4 and I.3.6: standard costs. One row per party and unit that it has a share of.
-- An autogenerator has no coefficients, so its plant costs come out NULL.
WITH held AS (
    SELECT
        s.party, s.share, u.*,
        coalesce(o.energy_mwh, 0) AS energy_mwh, coalesce(o.priced_energy_kpta, 0) AS priced_energy_kpta,
        coalesce(o.coupled_mwh, 0) AS coupled_mwh, coalesce(o.coupled_hours, 0) AS coupled_hours,
        cents_of(factors(s.share, 1000, coalesce(o.priced_energy_kpta, 0))) AS energy_cost
    FROM unit_shares AS s
    JOIN units AS u USING (unit_id)
    LEFT JOIN unit_output AS o USING (unit_id)
)
SELECT
    party AS company, unit_id, kind, is_shipped, period_end, share, 100 * share AS held_pct,
    share * installed_mw AS held_mw, share * investment_cost_pta AS yearly_investment_cost,
    share * energy_mwh AS output_mwh,
    cents_of(factors(share, elapsed, investment_cost_pta), factors(whole_year)) AS investment_cost,
    cents_of(
        factors(share, elapsed, 1000, fixed_om_pta_kw, installed_mw)
            || factors(coef_j + (1 - coef_j)::DECIMAL(38, 6) * availability),
        factors(whole_year)
    ) AS fixed_om_cost,
    -- a·W + b·G is taken times r, so that the division comes last.
    cents_of(
        factors(share, 1000, variable_om_pta_kwh,
            coef_a * (coupled_mwh * (coef_r + 1) - technical_minimum_mw::DECIMAL(38, 6) * coupled_hours)
            + energy_mwh * coef_b * coef_r),
        factors(coef_r)
    ) AS variable_om_cost,
    CASE WHEN kind = 'plant' THEN energy_cost END AS fuel_cost,
    CASE WHEN kind = 'autogenerator' THEN energy_cost END AS autogenerator_cost
FROM held
JOIN parties USING (party)
CROSS JOIN period;
