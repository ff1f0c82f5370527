SELECT _file, _line, 'theta' AS column_name, t.theta AS value, company
FROM companies
JOIN thetas AS t USING (company)
WHERE is_theta_estimated;
