-- Only the resolution for 2011 (BOE-A-2015-7736) does not say how the unregulated energy is valued.
SELECT run.year AS value, round(method_year)::INTEGER AS method_year
FROM run, constants
WHERE run.year = 2011;
