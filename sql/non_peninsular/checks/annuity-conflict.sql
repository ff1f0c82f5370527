SELECT _file, _line, 'fixed_annuity_eur' AS column_name, fixed_annuity_eur AS value, unit_id
FROM units
WHERE fixed_annuity_eur IS NOT NULL AND (investment_annuity_eur IS NOT NULL OR om_forfeited IS NOT NULL);
