-- Res. 2/8/2016, Segundo.5.a and 6, and RD 134/2010, annex II.1: the excess or shortfall. One row per owner and unit.
WITH parts AS (
    SELECT
        company, u.*,
        owner_part(whole_remuneration, unit, share_pct, is_lead) AS regulated_remuneration,
        owner_part(whole_other_aid, unit, share_pct, is_lead) AS other_aid,
        owner_part(whole_regulated_market_value, unit, share_pct, is_lead) AS regulated_energy_market_value,
        owner_part(whole_market_energy_value, unit, share_pct, is_lead) AS market_energy_value,
        owner_part(whole_provisional_revenue, unit, share_pct, is_lead) AS provisional_revenue
    FROM unit_results AS u
    JOIN owner_shares USING (plant)
)
SELECT
    *,
    regulated_remuneration - other_aid AS total,
    total - regulated_energy_market_value AS capacity_fund_charge,
    total + market_energy_value - provisional_revenue AS adjustment
FROM parts;
