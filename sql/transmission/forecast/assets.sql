-- Circular 5/2019, art. 9.10 as amended: beta may no longer exceed 1.
SELECT a.* REPLACE (CASE WHEN run.year >= amended.number THEN least(beta, 1) ELSE beta END AS beta)
FROM base_assets AS a
CROSS JOIN run
JOIN law_constants AS amended ON amended.name = 'amended_from';
