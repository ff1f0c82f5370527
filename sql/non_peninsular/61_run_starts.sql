-- RD 738/2015, art. 33: the run's starts, paid or not (V4). One row per start; none without a production table.
SELECT
    s.*, u.company, u.type_code, s.date BETWEEN u.first_day AND u.last_day AS is_in_life,
    NOT s.after_trip AND (pay_off_dispatch_costs IS NOT FALSE OR coalesce(d.bits >> s.hour & 1, 0) = 0) AS is_paid
FROM starts AS s
JOIN unit_lives AS u USING (unit_id)
JOIN run ON s.date BETWEEN run.year_start AND run.period_end
LEFT JOIN (SELECT unit_id, date, bit_or(running_bits) AS bits FROM production_days WHERE off_dispatch GROUP BY ALL) AS d
    ON d.unit_id = s.unit_id AND d.date = s.date
CROSS JOIN given
CROSS JOIN scalars
WHERE given.production AND u.life_start <= u.life_end;
