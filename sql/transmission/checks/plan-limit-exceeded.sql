SELECT _file, _line, 'plan_limit' AS column_name, c.plan_limit AS value, company, plan_volume
FROM companies AS c
JOIN plan_reductions USING (company)
WHERE plan_volume > c.plan_limit;
