-- RD 738/2015, art. 22 and annex V.3: life hours, run hours and the type's values (R1 to R3). One row per unit.
-- Hours are numbered from 1 January. A unit with no run hour has run_last_hour below first_hour.
SELECT
    u.unit_id, u.company, u.name, u.territory, u.type_code, u.net_mw, u.life_start, u.life_end,
    u.investment_annuity_eur, u.fixed_annuity_eur, u.om_forfeited, u.emission_factor, u.co2_class, u.cor_e,
    CASE WHEN u.life_start IS NOT NULL THEN greatest(u.life_start, run.year_start) END AS first_day,
    CASE WHEN u.life_end IS NOT NULL THEN least(u.life_end, run.year_end) END AS last_day,
    CASE WHEN u.life_end IS NOT NULL THEN least(u.life_end - (pay_last_day IS FALSE)::INTEGER, run.period_end) END
        AS run_last_day,
    CASE WHEN first_day <= last_day THEN hours_before(first_day) + 1 ELSE 1 END AS first_hour,
    CASE WHEN first_day <= run_last_day THEN hours_before(run_last_day) + hours_in_day(run_last_day) ELSE 0 END
        AS run_last_hour,
    CASE WHEN first_day <= last_day AND NOT count_real_hours THEN 24 * (last_day - first_day + 1)::INTEGER
         WHEN first_day <= last_day THEN hours_before(last_day) + hours_in_day(last_day) - first_hour + 1
         ELSE 0 END AS life_hours,
    hours_before(run.year_end) + 24 AS year_hours,
    coalesce(u.standard_hours, CASE WHEN dayofyear(run.year_end) = 366 THEN t.hours_leap_year ELSE t.hours_normal_year END)
        AS full_year_standard_hours,
    coalesce(u.om_eur_per_mw, om.eur_per_mw) AS om_eur_per_mw,
    life_hours > 0 AND u.fixed_annuity_eur IS NULL AND u.om_eur_per_mw IS NULL AS uses_type_om,
    life_hours > 0 AND u.fixed_annuity_eur IS NULL AND u.investment_annuity_eur IS NULL AS uses_investments,
    u._file, u._line
FROM units AS u
CROSS JOIN run
CROSS JOIN scalars
LEFT JOIN law_installation_types AS t USING (type_code)
LEFT JOIN law_fixed_om AS om USING (type_code);
