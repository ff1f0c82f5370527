SELECT
    max(_file) AS _file, arg_max(_line, (_file, _line)) AS _line, 'share_pct' AS column_name, sum(share_pct) AS value,
    unit_id
FROM (SELECT DISTINCT ON (unit_id, company) * FROM unit_owners WHERE unit_id IS NOT NULL ORDER BY _file, _line)
GROUP BY unit_id
HAVING value > 100;
