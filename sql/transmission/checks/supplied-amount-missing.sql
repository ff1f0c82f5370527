WITH wanted AS (
    SELECT
        _file, _line, company,
        unnest(['quality_incentive', 'work_in_progress']) AS column_name,
        unnest([quality_incentive, work_in_progress]) AS amount
    FROM companies
    CROSS JOIN period
    WHERE is_amended
    UNION ALL
    SELECT _file, _line, company, column_name, amount FROM adjustments_due
)
SELECT _file, _line, column_name, '' AS value, company
FROM wanted
ANTI JOIN faults USING (_file, _line, column_name)
WHERE amount IS NULL;
