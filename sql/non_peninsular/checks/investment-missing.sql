-- A unit young enough to be amortising would silently earn O&M alone.
SELECT u._file, u._line, 'unit_id' AS column_name, u.unit_id AS value, u.company, u.life_start
FROM units AS u
JOIN unit_lives AS l USING (_file, _line)
ANTI JOIN investments AS i ON i.unit_id = u.unit_id
CROSS JOIN constants
CROSS JOIN run
WHERE l.uses_investments AND year(u.life_start) > run.year - standard_life_years;
