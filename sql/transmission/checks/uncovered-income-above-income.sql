SELECT
    _file, _line, 'other_activities_uncovered_income' AS column_name, other_activities_uncovered_income AS value,
    company, other_activities_income AS income
FROM companies
WHERE other_activities_uncovered_income > other_activities_income;
