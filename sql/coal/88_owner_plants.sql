-- Res. 2/8/2016, Segundo.5: an owner's amounts by plant, beside the plant's own figures. One row per owner and plant.
WITH amounts AS (
    SELECT
        company, plant, period_end,
        sum(COLUMNS([
            'regulated_remuneration', 'other_aid', 'regulated_energy_market_value', 'market_energy_value',
            'provisional_revenue', 'total', 'capacity_fund_charge', 'adjustment'
        ]))
    FROM owner_units
    GROUP BY company, plant, period_end
),
payments AS (SELECT company, plant, sum(coal_payments) AS paid FROM owner_suppliers GROUP BY ALL),
prices AS (
    SELECT
        plant,
        any_value(logistics_price_eur_t) AS logistics_price_eur_t,
        any_value(price_eur) FILTER (fuel = 'imported_coal') AS imported_coal_price_eur_t,
        any_value(price_eur) FILTER (fuel = 'coke') AS coke_price_eur_t,
        any_value(price_eur) FILTER (fuel = 'natural_gas') AS natural_gas_price_eur_mwh,
        any_value(eur_per_te) FILTER (fuel = 'domestic_coal') AS domestic_coal_eur_te,
        any_value(eur_per_te) FILTER (fuel = 'imported_coal') AS imported_coal_eur_te,
        any_value(eur_per_te) FILTER (fuel = 'coke') AS coke_eur_te,
        any_value(eur_per_te) FILTER (fuel = 'natural_gas') AS natural_gas_eur_te,
        any_value(eur_per_te) FILTER (fuel = 'auxiliary') AS auxiliary_eur_te
    FROM fuel_prices
    WHERE only_for_unit IS NULL
    GROUP BY plant
),
sites AS (
    SELECT plant, max(emitting_mwh) FILTER (is_prorated) AS site_mwh, max(site_mw) FILTER (has_free_co2) AS site_mw
    FROM emission_bases
    GROUP BY plant
)
SELECT
    amounts.*, coalesce(payments.paid, 0) AS coal_payments, o.share_pct * 0.01 AS ownership_share,
    p.plant_name, p.igcc, p.programming_start, c.cutoff_date, c.cutoff_day, c.crossing_weight,
    b.* EXCLUDE (plant), prices.* EXCLUDE (plant), sites.* EXCLUDE (plant), mechanism.application_share
FROM amounts
JOIN owner_shares AS o USING (company, plant)
LEFT JOIN payments USING (company, plant)
JOIN plant_terms AS p USING (plant)
JOIN cutoffs AS c USING (plant)
JOIN coal_balances AS b USING (plant)
JOIN prices USING (plant)
LEFT JOIN sites USING (plant)
CROSS JOIN mechanism;
