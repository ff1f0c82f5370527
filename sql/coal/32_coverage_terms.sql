-- Res. 2/8/2016, annex I.1: the two sides of the coverage k, beside the energies that it cuts. One row per unit.
SELECT
    e.*, c.volume_left_mwh, c.crossing_plant_mwh, b.domestic_coal_burnt_t, b.last_coal_day,
    coalesce(f.heat_te, 0) AS domestic_heat_te, (SELECT sum(heat_te) FROM fuel_burnt WHERE unit = e.unit) AS heat_te,
    CASE WHEN f.programmed_quantity > 0 THEN least(b.eligible_coal_t, b.domestic_coal_burnt_t) ELSE 0 END AS covered_coal_t
FROM unit_energies AS e
JOIN cutoffs AS c USING (plant)
JOIN coal_balances AS b USING (plant)
LEFT JOIN fuel_burnt AS f ON f.unit = e.unit AND f.fuel = 'domestic_coal';
