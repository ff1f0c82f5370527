-- RD 738/2015, arts. 22 and 23.2: the annuity accrues as CF x W / H, up to CF. One row per unit.
SELECT
    u.company, u.unit_id, u.name, u.territory, u.type_code, u.net_mw, u.uses_type_om, u.life_hours,
    CASE WHEN u.life_hours > 0
         THEN number_of(factors(u.full_year_standard_hours, u.life_hours), factors(u.year_hours), 10) END AS standard_hours,
    h.weighted_available_hours, h.unavailable_hours,
    a.* EXCLUDE (unit_id),
    cents_of(
        factors(a.fixed_annuity, h.weighted_available_mwh, u.year_hours),
        factors(u.net_mw, u.full_year_standard_hours, u.life_hours)
    ) AS accrued_fixed,
    CASE WHEN u.life_hours = 0 THEN 0 WHEN accrued_fixed > a.fixed_annuity THEN a.fixed_annuity ELSE accrued_fixed END
        AS fixed_remuneration,
    least(a.fixed_annuity, cents_of(
        factors(a.fixed_annuity, h.weighted_capacity_mwh, u.year_hours),
        factors(u.net_mw, u.full_year_standard_hours, u.life_hours)
    )) - fixed_remuneration AS lost_to_outages
FROM unit_lives AS u
LEFT JOIN unit_hours AS h USING (unit_id)
LEFT JOIN fixed_annuities AS a USING (unit_id);
