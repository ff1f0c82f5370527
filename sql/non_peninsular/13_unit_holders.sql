-- RD 738/2015, art. 72.4.b: the companies that a unit pays in the run. One row per unit and holder.
SELECT DISTINCT u.unit_id, coalesce(s.company, u.company) AS company, s.unit_id IS NOT NULL AS is_sold
FROM unit_lives AS u
LEFT JOIN spells AS s USING (unit_id);
