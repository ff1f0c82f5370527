-- I.5.1 and I.5.9: what the subsystems settle among themselves. One row per subsystem.
SELECT
    subsystem, c.generation_compensation + c.market_compensation AS compensation,
    compensation + e.exchange_sales - e.exchange_purchases AS balance
FROM compensations AS c
JOIN exchanges AS e USING (subsystem);
