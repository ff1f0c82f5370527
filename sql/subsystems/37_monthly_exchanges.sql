-- I.2.1 and I.2.2: the hours added up, unrounded. One row per subsystem and month with exchanges.
SELECT
    p.party AS company, month(b.date)::INTEGER AS month,
    sum(e.sold_mwh * b.hours) AS month_sold_mwh, sum(e.bought_mwh * b.hours) AS month_bought_mwh,
    sum(e.sales * b.hours) AS month_sales, sum(e.purchases * b.hours) AS month_purchases
FROM hourly_exchanges AS e
JOIN blocks AS b USING (block)
JOIN parties AS p USING (party_number)
GROUP BY ALL;
