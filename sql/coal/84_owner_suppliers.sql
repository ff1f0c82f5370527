-- Res. 2/8/2016, Segundo.5.b: what was really paid for domestic coal. One row per owner, plant and producer.
WITH paid AS (
    SELECT plant, supplier, period_end, cents(sum(coalesce(paid_eur, amount_eur))) AS whole_coal_payments
    FROM fuel_purchases
    CROSS JOIN run
    WHERE fuel = 'domestic_coal' AND date <= period_end
    GROUP BY ALL
)
SELECT
    company, plant || '/' || supplier AS plant_supplier, plant_name, paid.*,
    owner_part(whole_coal_payments, plant || '/' || supplier, share_pct, is_lead) AS coal_payments
FROM paid
JOIN plant_terms USING (plant)
JOIN owner_shares USING (plant);
