SELECT company, company AS value, count(*) AS monitored, data_year
FROM asset_availability
CROSS JOIN period
GROUP BY company, data_year
HAVING sum(seconds_out) = 0;
