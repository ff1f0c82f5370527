-- RD 738/2015, art. 72.4: what each owner is due. One row per company.
-- The total is the fixed remuneration or, with a production table, the extra cost.
-- sum() would pass over a unit whose extra cost is unknown, so such a unit leaves the total NULL, which stops the run.
SELECT
    u.company,
    sum(u.fixed_remuneration) AS fixed_remuneration,
    CASE WHEN given.production THEN coalesce(sum(u.variable_remuneration), 0) END AS variable_remuneration,
    CASE WHEN given.production THEN coalesce(sum(u.dispatch_income), 0) END AS dispatch_income,
    CASE WHEN NOT given.production THEN sum(u.fixed_remuneration)
         WHEN bool_and(u.life_hours = 0 OR u.extra_cost IS NOT NULL) THEN coalesce(sum(u.extra_cost), 0) END AS total
FROM unit_totals AS u
CROSS JOIN given
GROUP BY u.company, given.production;
