SELECT i._file, i._line, 'investment_id' AS column_name, i.investment_id AS value, u.company, u.unit_id
FROM investments AS i
JOIN units AS u USING (unit_id)
WHERE u.fixed_annuity_eur IS NOT NULL OR u.investment_annuity_eur IS NOT NULL;
