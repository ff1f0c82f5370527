SELECT _file, _line, 'voltage_kv' AS column_name, voltage_kv AS value, type_code, lower_machine_kv, upper_machine_kv
FROM inventory
CROSS JOIN period
WHERE needs_voltage AND voltage_kv NOT IN (lower_machine_kv, upper_machine_kv);
