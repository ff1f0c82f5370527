-- I.4 and I.5.7: revenue I(i) and standardised demand De(i) to the cut-off, consolidated (R1). One row per subsystem.
SELECT
    m.party AS subsystem,
    cents(coalesce(sum(m.share * k.revenue_pta), 0)) AS market_revenue,
    coalesce(sum(m.share * k.standardised_demand_mwh), 0) AS standardised_demand_mwh
FROM members AS m
LEFT JOIN (SELECT market.* FROM market, period WHERE month <= market_month) AS k USING (company)
WHERE m.role = 'subsystem'
GROUP BY m.party;
