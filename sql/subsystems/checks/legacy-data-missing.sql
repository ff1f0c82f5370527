WITH subsystems AS (SELECT party AS subsystem FROM parties WHERE role = 'subsystem'),
months AS (SELECT DISTINCT unnest([last_month, market_month]) AS month FROM period, scalars WHERE new_method_weight < 1)
SELECT (SELECT min(_file) FROM legacy) AS _file, 'month' AS column_name, month AS value, subsystem
FROM (FROM subsystems, months WHERE month > 0)
ANTI JOIN legacy USING (subsystem, month)
WHERE EXISTS (FROM legacy) AND NOT EXISTS (FROM legacy ANTI JOIN subsystems USING (subsystem));
