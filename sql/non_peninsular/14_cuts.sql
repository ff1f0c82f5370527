-- RD 738/2015, arts. 36 and 72.4.b: the days up to which a unit's pay is needed. One row per unit with life hours and day.
-- They are the run's last day, the last day of each holder and, for the generation tax, that of each quarter.
WITH days AS (
    SELECT unit_id, run.period_end AS cut FROM unit_lives CROSS JOIN run
    UNION
    SELECT unit_id, last_day FROM spells
    UNION
    SELECT unit_id, last_day(m.first_day) FROM unit_lives CROSS JOIN months AS m CROSS JOIN scalars
    WHERE compute_generation_tax AND m.month % 3 = 0
)
SELECT unit_id, cut, cut = run.period_end AS is_last
FROM days
SEMI JOIN (FROM unit_lives WHERE life_hours > 0) USING (unit_id)
CROSS JOIN run;
