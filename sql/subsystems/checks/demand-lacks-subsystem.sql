-- A row that names no known subsystem has been reported, and may be the missing one.
WITH subsystems AS (SELECT party AS subsystem FROM parties WHERE role = 'subsystem'),
misnamed AS (SELECT date, hour FROM demand ANTI JOIN subsystems USING (subsystem))
SELECT _file, _line, 'subsystem' AS column_name, subsystem AS value, date, hour
FROM (FROM blocks ANTI JOIN misnamed USING (date, hour) CROSS JOIN subsystems)
ANTI JOIN demand USING (date, hour, subsystem);
