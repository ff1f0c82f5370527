-- Circular 5/2019, art. 5.2: the assets that the year pays for. One row per asset in service in the data year.
SELECT * FROM inventory WHERE days_in_service > 0;
