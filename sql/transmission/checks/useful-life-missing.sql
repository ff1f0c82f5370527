-- An incorporation dated before 1998 is refused as such.
SELECT _file, _line, 'useful_life' AS column_name, '' AS value, asset_id
FROM inventory
WHERE incorporated AND NOT is_ceded AND NOT is_pre1998 AND useful_life IS NULL;
