SELECT _file, _line, 'supplier' AS column_name, supplier AS value FROM fuel_purchases WHERE contains(supplier, '/');
