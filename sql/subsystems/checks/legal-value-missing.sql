SELECT 'name' AS column_name, name AS value, 'constants' AS wanted
FROM (SELECT COLUMNS(*) IS NULL FROM constants) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
WHERE is_absent
UNION ALL
SELECT 'run', run_name, 'market_cutoffs' FROM period WHERE market_month IS NULL;
