-- While allowances were free, a unit with neither a CO2 cost nor an allocation is co2-cost-missing instead.
SELECT DISTINCT p._file, p._line, 'emissions_t' AS column_name, p.plant
FROM emission_bases AS b
JOIN plant_terms AS p USING (plant)
JOIN unit_energies AS e USING (unit)
WHERE b.is_prorated AND b.emitted_t IS NULL AND e.epc_mwh > 0 AND (NOT b.has_free_co2 OR b.free_allocation_t IS NOT NULL);
