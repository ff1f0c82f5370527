-- Res. 2/8/2016, annex I.1: the mandated coal and authorised stock, against the coal burnt. One row per plant.
WITH burnt AS (
    SELECT plant, sum(programmed_quantity) AS tonnes FROM fuel_burnt WHERE fuel = 'domestic_coal' GROUP BY plant
),
days AS (
    SELECT u.plant, f.date, sum(sum(f.quantity)) OVER (PARTITION BY u.plant ORDER BY f.date) AS tonnes_so_far
    FROM fuel_consumption AS f
    JOIN settled_units AS u USING (unit)
    WHERE f.fuel = 'domestic_coal' AND f.date >= u.programming_start
    GROUP BY u.plant, f.date
),
balances AS (
    SELECT
        p.plant,
        coalesce(b.mandated_quantity, 0) AS mandated_bought_t,
        least(p.mandated_coal_t, mandated_bought_t) + p.authorised_stock_t AS eligible_coal_t,
        coalesce(burnt.tonnes, 0) AS domestic_coal_burnt_t
    FROM plant_terms AS p
    LEFT JOIN fuel_bought AS b ON b.plant = p.plant AND b.fuel = 'domestic_coal'
    LEFT JOIN burnt ON burnt.plant = p.plant
)
SELECT
    b.*,
    CASE WHEN stop_when_coal_runs_out AND domestic_coal_burnt_t > eligible_coal_t
         THEN (SELECT min(date) FROM days WHERE days.plant = b.plant AND tonnes_so_far >= eligible_coal_t) END AS last_coal_day
FROM balances AS b
CROSS JOIN scalars;
