-- A bound that is absent would let every value pass.
SELECT name AS value, 'constants' AS wanted
FROM (SELECT COLUMNS(*) IS NULL FROM constants) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
WHERE is_absent
UNION ALL
SELECT DISTINCT fuel, 'heating_value_limits'
FROM (SELECT fuel FROM fuel_consumption UNION SELECT fuel FROM fuel_purchases)
ANTI JOIN law_heating_value_limits USING (fuel)
WHERE fuel IS NOT NULL;
