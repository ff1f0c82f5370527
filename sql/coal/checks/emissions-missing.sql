-- While allowances were free, a unit with no CO2 cost is co2-cost-missing instead.
SELECT DISTINCT p._file, p._line, 'emissions_t' AS column_name, p.plant
FROM emission_bases AS b
JOIN plant_terms AS p USING (plant)
JOIN unit_energies AS e USING (unit)
CROSS JOIN constants
CROSS JOIN run
WHERE b.is_prorated AND b.emitted_t IS NULL AND e.epc_mwh > 0 AND run.year >= first_year_without_free_co2;
