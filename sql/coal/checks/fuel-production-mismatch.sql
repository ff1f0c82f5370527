WITH activity AS (
    SELECT DISTINCT unit, month(date) AS month FROM production WHERE net_mwh > 0
    UNION ALL
    SELECT DISTINCT unit, month(date) FROM fuel_consumption WHERE quantity > 0 AND fuel <> 'auxiliary'
),
one_sided AS (SELECT unit, month FROM activity GROUP BY ALL HAVING count(*) = 1)
SELECT
    u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
    string_agg(m.month, ', ' ORDER BY m.month) AS months
FROM settled_units AS u
JOIN one_sided AS m USING (unit)
CROSS JOIN run
WHERE m.month <= run.last_month
GROUP BY ALL;
