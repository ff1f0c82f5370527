SELECT
    max(_file) AS _file, arg_max(_line, (_file, _line)) AS _line, 'share_pct' AS column_name, sum(share_pct) AS value,
    company AS member
FROM (SELECT DISTINCT ON (party, company) * FROM members WHERE company IS NOT NULL ORDER BY _file, _line)
GROUP BY company
HAVING value > 100;
