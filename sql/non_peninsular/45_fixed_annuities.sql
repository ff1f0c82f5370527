-- RD 738/2015, arts. 24.1 and 29: fixed O&M and the annuity CF (R4, R5). One row per unit with life hours.
-- Only a final resolution declares the forfeit, so a monthly run does not test for it (art. 72.4).
SELECT
    u.unit_id, a.amortisation, a.financial_return,
    coalesce(u.investment_annuity_eur, a.amortisation + a.financial_return) AS investment_annuity,
    CASE WHEN u.fixed_annuity_eur IS NOT NULL THEN NULL
         WHEN prorate_fixed_om THEN cents_of(factors(u.om_eur_per_mw, u.net_mw, u.life_hours), factors(u.year_hours))
         ELSE cents_of(factors(u.om_eur_per_mw, u.net_mw)) END AS standard_om,
    standard_om * coalesce(u.om_forfeited, run.annual AND h.is_over_threshold)::INTEGER AS forfeited_om,
    standard_om - forfeited_om AS fixed_om,
    coalesce(u.fixed_annuity_eur, investment_annuity + fixed_om) AS fixed_annuity
FROM unit_lives AS u
JOIN unit_hours AS h USING (unit_id)
LEFT JOIN investment_annuities AS a USING (unit_id)
CROSS JOIN scalars
CROSS JOIN run;
