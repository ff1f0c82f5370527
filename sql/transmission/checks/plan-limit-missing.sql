SELECT _file, _line, 'plan_limit' AS column_name, '' AS value, company, plan_volume
FROM companies AS c
JOIN plan_reductions USING (company)
WHERE c.plan_limit IS NULL AND plan_volume > 0;
