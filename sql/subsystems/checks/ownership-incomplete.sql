SELECT o._file, o._line, 'share_pct' AS column_name, o.value, unit_id, h.company
FROM (
    SELECT unit_id, min(_file) AS _file, arg_min(_line, (_file, _line)) AS _line, sum(share_pct) AS value
    FROM unit_owners
    GROUP BY unit_id
) AS o
JOIN unit_holders AS h USING (unit_id)
WHERE o.value < 100;
