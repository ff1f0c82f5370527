-- Res. 2/8/2016, annex I.5: the heat of each fuel, and of all, to the cut-off date. One row per unit.
SELECT
    e.unit, e.plant, e.epc_mwh,
    coalesce(sum(f.heat_te) FILTER (f.fuel = 'domestic_coal'), 0) AS domestic_coal_heat_te,
    coalesce(sum(f.heat_te) FILTER (f.fuel = 'imported_coal'), 0) AS imported_coal_heat_te,
    coalesce(sum(f.heat_te) FILTER (f.fuel = 'coke'), 0) AS coke_heat_te,
    coalesce(sum(f.heat_te) FILTER (f.fuel = 'natural_gas'), 0) AS natural_gas_heat_te,
    coalesce(sum(f.heat_te) FILTER (f.fuel = 'auxiliary'), 0) AS auxiliary_heat_te,
    coalesce(sum(f.heat_te), 0) AS total_heat_te
FROM unit_energies AS e
LEFT JOIN fuel_burnt AS f USING (unit)
GROUP BY ALL;
