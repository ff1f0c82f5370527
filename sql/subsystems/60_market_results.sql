-- I.4 and I.5.7: revenue I(i) and standardised demand De(i) to the cut-off, consolidated (R1). One row per subsystem.
WITH actual AS (
    SELECT subsystem, sum(demand_mwh::DECIMAL(38, 6) * hours) AS mwh
    FROM demand, period, scalars
    WHERE market_on_actual_demand AND month(date) <= market_month
    GROUP BY subsystem
)
SELECT
    m.party AS subsystem,
    cents(coalesce(sum(m.share * k.revenue_pta), 0)) AS market_revenue,
    coalesce(any_value(actual.mwh)::DECIMAL(38, 14), sum(m.share * k.standardised_demand_mwh), 0) AS standardised_demand_mwh
FROM members AS m
LEFT JOIN (SELECT market.* FROM market, period WHERE month <= market_month) AS k USING (company)
LEFT JOIN actual ON actual.subsystem = m.party
WHERE m.role = 'subsystem'
GROUP BY m.party;
