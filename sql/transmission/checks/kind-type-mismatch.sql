SELECT _file, _line, 'kind' AS column_name, kind AS value, asset_id, type_code FROM unfit_kinds;
