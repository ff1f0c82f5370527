SELECT _file, _line, 'justified_quantity' AS column_name, justified_quantity AS value, quantity, fuel
FROM fuel_consumption
WHERE justified_quantity > quantity OR (justified_quantity IS NOT NULL AND fuel <> 'auxiliary');
