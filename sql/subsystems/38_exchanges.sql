-- I.2.1 and I.2.2: the run's exchanges, with purchases closed on sales. One row per subsystem.
WITH summed AS (
    SELECT
        s.subsystem,
        coalesce(sum(month_sold_mwh), 0) AS energy_sold_mwh, coalesce(sum(month_bought_mwh), 0) AS energy_bought_mwh,
        fine_cents(coalesce(sum(month_sales), 0)) AS exchange_sales,
        fine_cents(coalesce(sum(month_purchases), 0)) AS purchases
    FROM demand_shares AS s
    LEFT JOIN monthly_exchanges AS e ON e.company = s.subsystem
    GROUP BY s.subsystem
)
SELECT * EXCLUDE (purchases), closed(purchases, system_sales, subsystem) AS exchange_purchases
FROM (SELECT *, sum(exchange_sales) OVER () AS system_sales FROM summed);
