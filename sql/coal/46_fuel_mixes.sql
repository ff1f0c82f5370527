-- Res. 2/8/2016, annex I.5 and I.9: ConsEsp and the shares, against their provisional values. One row per unit with EPC.
SELECT
    h.unit,
    ratio(h.total_heat_te, h.epc_mwh) AS specific_consumption_te_mwh,
    ratio(h.domestic_coal_heat_te, h.total_heat_te) AS domestic_coal_share,
    ratio(h.imported_coal_heat_te, h.total_heat_te) AS imported_coal_share,
    ratio(h.coke_heat_te, h.total_heat_te) AS coke_share,
    ratio(h.natural_gas_heat_te, h.total_heat_te) AS natural_gas_share,
    ratio(h.auxiliary_heat_te, h.total_heat_te) AS auxiliary_share,
    p.reference_consumption_te_mwh, p.reference_domestic_share,
    (specific_consumption_te_mwh > p.reference_consumption_te_mwh + c.justification_tolerance)::INTEGER
        AS justify_specific_consumption,
    (domestic_coal_share < p.reference_domestic_share - c.justification_tolerance)::INTEGER AS justify_domestic_share
FROM unit_heat AS h
JOIN plant_terms AS p USING (plant)
CROSS JOIN constants AS c
WHERE h.epc_mwh > 0;
