-- RD 738/2015, art. 72.4: what each company is due. One row per company.
-- The total is the fixed remuneration or, with a production table, the extra cost. A sold unit counts by its shares.
-- sum() would pass over a unit whose extra cost is unknown, so such a unit leaves the total NULL, which stops the run.
WITH parts AS (
    SELECT company, life_hours > 0 AS is_alive, fixed_remuneration, variable_remuneration, dispatch_income, generation_tax, extra_cost
    FROM unit_totals
    WHERE NOT is_sold
    UNION ALL
    SELECT company, true, held_fixed_remuneration, held_variable_remuneration, held_dispatch_income, held_generation_tax, held_extra_cost
    FROM holdings
)
SELECT
    p.company,
    sum(p.fixed_remuneration) AS fixed_remuneration,
    CASE WHEN given.production THEN coalesce(sum(p.variable_remuneration), 0) END AS variable_remuneration,
    CASE WHEN given.production THEN coalesce(sum(p.dispatch_income), 0) END AS dispatch_income,
    CASE WHEN compute_generation_tax THEN coalesce(sum(p.generation_tax), 0) END AS generation_tax,
    CASE WHEN NOT given.production THEN sum(p.fixed_remuneration)
         WHEN bool_and(NOT p.is_alive OR p.extra_cost IS NOT NULL) THEN coalesce(sum(p.extra_cost), 0) END AS total
FROM parts AS p
CROSS JOIN given
CROSS JOIN scalars
GROUP BY p.company, given.production, compute_generation_tax;
