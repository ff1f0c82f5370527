WITH named AS (
    SELECT _file, _line, company FROM unit_owners
    UNION ALL SELECT _file, _line, company FROM distribution
    UNION ALL SELECT _file, _line, company FROM market
)
SELECT _file, _line, 'company' AS column_name, company AS value
FROM named
ANTI JOIN members USING (company)
WHERE company IS NOT NULL;
