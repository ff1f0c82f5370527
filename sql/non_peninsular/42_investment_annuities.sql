-- RD 738/2015, arts. 24, 25 and 27: amortisation and return. One row per unit whose annuity is computed.
-- A unit's investments are added over a common multiple of their lives, so each sum is divided and rounded once.
WITH common AS (
    SELECT unit_id, list_reduce(list(life_days::HUGEINT), lambda a, b: lcm(a, b)) AS common_days
    FROM investment_years
    GROUP BY unit_id
),
sums AS (
    SELECT
        unit_id, common_days,
        sum(gross_eur * (days_in_year * common_days // life_days)) AS amortised,
        coalesce(sum(gross_eur * (days_left * common_days // life_days)) FILTER (earns_full_rate), 0) AS at_full_rate,
        coalesce(sum(investment_return) FILTER (NOT earns_full_rate), 0) AS part_year_return
    FROM investment_years
    JOIN common USING (unit_id)
    GROUP BY unit_id, common_days
)
SELECT
    u.unit_id,
    coalesce(cents_of(factors(amortised), factors(common_days)), 0) AS amortisation,
    coalesce(
        CASE WHEN part_year_return = 0 THEN cents_of(factors(at_full_rate, financial_rate), factors(common_days))
             ELSE cents(number_of(factors(at_full_rate, financial_rate), factors(common_days), 18) + part_year_return) END,
        0
    ) AS financial_return
FROM unit_lives AS u
CROSS JOIN scalars
LEFT JOIN sums USING (unit_id)
WHERE u.uses_investments;
