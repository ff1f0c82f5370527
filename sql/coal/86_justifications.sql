-- Res. 2/8/2016, annex I.9: the justifications due. One row per owner, unit and check.
SELECT
    company, unit, 'specific_consumption' AS subject,
    specific_consumption_te_mwh AS real_value, reference_consumption_te_mwh AS reference_value
FROM owner_units
WHERE justify_specific_consumption = 1
UNION ALL
SELECT company, unit, 'domestic_share', domestic_coal_share, reference_domestic_share
FROM owner_units
WHERE justify_domestic_share = 1;
