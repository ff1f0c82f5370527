-- Res. 2/8/2016, annex I.1: only the units in the mechanism are settled. One row per such unit.
SELECT u.* EXCLUDE (in_mechanism), p.first_day, p.programming_start, p.coal_class, p.igcc, p.companies
FROM units AS u
JOIN plant_terms AS p USING (plant)
WHERE u.in_mechanism AND u.unit IS NOT NULL;
