SELECT _file, _line, 'audited_cost' AS column_name, audited_cost AS value, company, asset_id, reference_value
FROM asset_figures
WHERE owes_technical_audit;
