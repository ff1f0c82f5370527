-- R12: values carried over, because we have not seen the order that revises them.
SELECT om._file, om._line, 'eur_per_mw' AS column_name, om.eur_per_mw AS value, type_code, list(DISTINCT u.company) AS company
FROM law_fixed_om AS om
JOIN unit_lives AS u USING (type_code)
WHERE om.provisional AND u.uses_type_om
GROUP BY ALL;
