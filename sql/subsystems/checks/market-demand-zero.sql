SELECT
    (SELECT min(_file) FROM market) AS _file,
    'standardised_demand_mwh' AS column_name, subsystem AS value, market_month
FROM market_results, period
WHERE market_month > 0 AND standardised_demand_mwh = 0
    AND EXISTS (FROM market) AND NOT EXISTS (FROM market ANTI JOIN members USING (company));
