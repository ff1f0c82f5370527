SELECT
    _file, _line, 'other_activities_uncovered_income' AS column_name, '' AS value, company,
    other_activities_income AS income
FROM companies
WHERE other_activities_adjustment IS NOT NULL AND other_activities_income > 0
    AND other_activities_uncovered_income IS NULL;
