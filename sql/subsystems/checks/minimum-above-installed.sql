SELECT _file, _line, 'technical_minimum_mw' AS column_name, technical_minimum_mw AS value, unit_id, installed_mw
FROM units
WHERE technical_minimum_mw > installed_mw;
