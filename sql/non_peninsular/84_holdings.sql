-- RD 738/2015, art. 72.4.b: each holder's share of a sold unit, beside the whole (P4). One row per sold unit and holder.
WITH shares AS (
    SELECT
        company, unit_id,
        sum(spell_hours)::INTEGER AS held_hours,
        sum(spell_fixed) AS held_fixed_remuneration,
        sum(spell_variable) AS held_variable_remuneration,
        sum(spell_dispatch_income) AS held_dispatch_income,
        sum(spell_tax) AS held_generation_tax
    FROM spell_pay
    GROUP BY ALL
)
SELECT
    s.*, u.name, u.territory, u.type_code, u.uses_type_om,
    held_fixed_remuneration + held_variable_remuneration - held_dispatch_income AS held_extra_cost,
    u.investment_annuity AS whole_investment_annuity,
    u.fixed_om AS whole_fixed_om,
    u.fixed_annuity AS whole_fixed_annuity,
    u.standard_hours AS whole_standard_hours,
    u.weighted_available_hours AS whole_weighted_hours,
    u.fixed_remuneration AS whole_fixed_remuneration
FROM shares AS s
JOIN unit_totals AS u USING (unit_id);
