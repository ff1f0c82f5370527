-- Res. 2/8/2016, Segundo.5: what each owner is due, and what it paid for coal. One row per company.
SELECT
    company, bool_or(igcc) AS has_igcc, bool_or(ownership_share < 1) AS has_co_owners,
    sum(COLUMNS([
        'regulated_remuneration', 'other_aid', 'regulated_energy_market_value', 'market_energy_value',
        'provisional_revenue', 'total', 'capacity_fund_charge', 'adjustment', 'coal_payments'
    ]))
FROM owner_plants
GROUP BY company;
