-- Res. 2/8/2016, annex I.7, and Orden ITC/3366/2010, art. 3: the tonnes, energy and power behind FE and FA.
-- One row per unit with no CO2 cost of its own.
-- Emissions are verified for the whole span of the production table, so no date limits these sums.
WITH metered AS (SELECT unit, sum(net_mwh) AS mwh FROM production WHERE net_mwh > 0 GROUP BY unit),
sites AS (
    SELECT
        plant, sum(mwh) AS mwh, sum(net_power_mw) AS mw,
        bool_or(in_mechanism AND emissions_t IS NULL) AS is_prorated
    FROM units
    LEFT JOIN metered USING (unit)
    GROUP BY plant
)
SELECT
    u.unit, u.plant, s.is_prorated,
    CASE WHEN s.is_prorated THEN p.emissions_t ELSE u.emissions_t END AS emitted_t,
    CASE WHEN s.is_prorated THEN s.mwh ELSE m.mwh END AS emitting_mwh,
    has_free_co2, p.free_allocation_t, s.mw AS site_mw
FROM settled_units AS u
JOIN plant_terms AS p USING (plant)
JOIN sites AS s USING (plant)
LEFT JOIN metered AS m USING (unit)
CROSS JOIN mechanism
WHERE u.co2_cost_eur_mwh IS NULL;
