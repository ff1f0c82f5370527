SELECT run.year AS value, decree_in_force_from
FROM run
CROSS JOIN constants
WHERE run.year = year(decree_in_force_from);
