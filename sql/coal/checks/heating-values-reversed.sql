SELECT _file, _line, 'lhv_te' AS column_name, lhv_te AS value, hhv_te FROM fuel_consumption WHERE lhv_te > hhv_te;
