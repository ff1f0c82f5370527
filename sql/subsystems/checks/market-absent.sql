SELECT 'market' AS value, market_month FROM period WHERE market_month > 0 AND NOT EXISTS (FROM market);
