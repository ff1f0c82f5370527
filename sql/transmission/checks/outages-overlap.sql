SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value, company FROM merged_outages WHERE is_overlapping;
