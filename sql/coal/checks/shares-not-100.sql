-- A plant is passed over while one of its owners is repeated or could not be read, or an owner's plant is unknown.
SELECT
    coalesce(min(o._file), p._file) AS _file, coalesce(min(o._line), p._line) AS _line,
    CASE WHEN count(o._line) > 0 THEN 'share_pct' ELSE 'plant' END AS column_name,
    coalesce(sum(o.share_pct), 0) AS value, p.plant
FROM plants AS p
LEFT JOIN owners AS o ON o.plant = p.plant
WHERE NOT EXISTS (FROM owners ANTI JOIN plants USING (plant))
GROUP BY p.plant, p._file, p._line
HAVING value <> 100 AND count(o.share_pct) = count(o._line) AND count(DISTINCT o.company) = count(o._line);
