-- An empty legal value is never zero, and no other year's stands in for it.
SELECT u._file, u._line, 'type_code' AS column_name, u.type_code AS value, 'fixed_om.eur_per_mw' AS wanted
FROM unit_lives AS u
SEMI JOIN law_installation_types USING (type_code)
WHERE u.uses_type_om AND u.om_eur_per_mw IS NULL
UNION ALL
SELECT u._file, u._line, 'territory', u.territory || ', ' || m.month, 'seasonality.factor'
FROM unit_lives AS u
JOIN months AS m ON u.first_hour <= m.last_hour AND m.first_hour <= u.run_last_hour
LEFT JOIN law_seasonality AS s ON s.territory = u.territory AND s.month = m.month
WHERE s.factor IS NULL AND u.territory IS NOT NULL
UNION ALL
SELECT NULL, NULL, 'name', name, 'constants'
FROM (SELECT COLUMNS(*) IS NULL FROM constants) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
WHERE is_absent;
