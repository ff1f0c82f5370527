-- RD 738/2015, arts. 22 and 72.4: the fixed remuneration that falls up to each cut (P2, P4). One row per cut.
-- It is spread by weighted hours. The other reading takes what a monthly run would have paid, which knows no 30 % test.
SELECT
    c.unit_id, c.cut, c.is_last, c.cut_hours,
    number_of(factors(c.weighted_mwh), factors(u.net_mw), 10) AS cut_weighted_hours,
    CASE WHEN h.weighted_available_mwh = 0 THEN 0
         ELSE cents_of(factors(x.fixed_remuneration, c.weighted_mwh), factors(h.weighted_available_mwh)) END AS cut_fixed,
    x.fixed_annuity + CASE WHEN u.om_forfeited THEN 0 ELSE coalesce(x.forfeited_om, 0) END AS monthly_annuity,
    CASE WHEN NOT (tax_fixed_as_accrued OR seller_keeps_accrued) THEN NULL
         WHEN c.is_last THEN x.fixed_remuneration
         ELSE least(monthly_annuity, cents_of(
             factors(monthly_annuity, c.weighted_mwh, u.year_hours),
             factors(u.net_mw, u.full_year_standard_hours, u.life_hours)
         )) END AS cut_accrued_fixed
FROM cut_hours AS c
JOIN unit_lives AS u USING (unit_id)
JOIN unit_hours AS h USING (unit_id)
JOIN unit_fixed AS x USING (unit_id)
CROSS JOIN scalars;
