-- RD 738/2015, arts. 22 and 72.4.b: what the unit's pay grows by in a spell (P4). One row per spell.
-- Each cut is rounded once and closes one spell as it opens the next, so the spells add up to the unit.
SELECT
    s.*, s.unit_id || ' ' || s.first_day || '/' || s.last_day AS unit_spell,
    closing.cut_hours - coalesce(opening.cut_hours, 0) AS spell_hours,
    CASE WHEN seller_keeps_accrued THEN closing.cut_accrued_fixed - coalesce(opening.cut_accrued_fixed, 0)
         ELSE closing.cut_fixed - coalesce(opening.cut_fixed, 0) END AS spell_fixed,
    closing.cut_tax - coalesce(opening.cut_tax, 0) AS spell_tax,
    closing.cut_variable - coalesce(opening.cut_variable, 0) + CASE WHEN compute_generation_tax THEN spell_tax ELSE 0 END
        AS spell_variable,
    closing.cut_dispatch_income - coalesce(opening.cut_dispatch_income, 0) AS spell_dispatch_income
FROM spells AS s
JOIN holder_cuts AS closing ON (closing.company, closing.unit_id, closing.cut) = (s.company, s.unit_id, s.last_day)
LEFT JOIN holder_cuts AS opening ON (opening.company, opening.unit_id, opening.cut) = (s.company, s.unit_id, s.first_day - 1)
CROSS JOIN scalars;
