SELECT run.year AS value, round(method_year)::INTEGER AS method_year
FROM run, constants
WHERE run.year <> constants.method_year;
