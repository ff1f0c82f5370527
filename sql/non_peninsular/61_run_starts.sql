-- RD 738/2015, art. 33: the run's starts, paid or not. One row per start; none without a production table.
SELECT s.*, u.company, u.type_code, s.date BETWEEN u.first_day AND u.last_day AS is_in_life
FROM starts AS s
JOIN unit_lives AS u USING (unit_id)
JOIN run ON s.date BETWEEN run.year_start AND run.period_end
CROSS JOIN given
WHERE given.production AND u.life_start <= u.life_end;
