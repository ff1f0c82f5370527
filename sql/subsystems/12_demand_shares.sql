-- Point 3.2 and I.3.5: demand D(i) and its share X of the system's (R6). One row per subsystem.
WITH demands AS (
    SELECT d.subsystem, sum(d.demand_mwh::DECIMAL(38, 6) * d.hours) AS demand_mwh
    FROM demand AS d
    SEMI JOIN blocks USING (date, hour)
    GROUP BY ALL
)
SELECT *, number_of(factors(100, demand_mwh), factors(system_demand_mwh), 10) AS demand_share_pct
FROM (SELECT *, sum(demand_mwh) OVER () AS system_demand_mwh FROM demands);
