WITH listed AS (
    SELECT company, min(_file) AS _file, arg_min(_line, (_file, _line)) AS _line
    FROM market
    SEMI JOIN members USING (company)
    GROUP BY company
)
SELECT _file, _line, 'month' AS column_name, month AS value, company AS member, market_month
FROM (FROM listed, period, range(1, 13) AS months (month) WHERE month <= market_month)
ANTI JOIN market USING (company, month)
WHERE NOT EXISTS (FROM market ANTI JOIN members USING (company));
