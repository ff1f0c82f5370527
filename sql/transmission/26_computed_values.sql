-- Circular 5/2019, art. 7.2: the recognised investment (VI), with its delay factor (FRRI).
-- One row per asset whose value is computed.
WITH net AS (
    SELECT
        company, asset_id, owes_technical_audit, admitted_cost, deducted_aid,
        admitted_cost * (1 - third_party_share) - deducted_aid::DECIMAL(38, 26) AS own_investment,
        trf AS commissioning_rate,
        (make_date(commissioning_year + data_lag_years, 1, 1) - commissioned_on)::DECIMAL(18, 0) AS delay_days,
        360 * data_lag_years - 30 * (month(commissioned_on) - 1) - (least(day(commissioned_on), 30) - 1) AS days_30_360,
        CASE WHEN delay_by_30_360 THEN cents_over(days_30_360::DECIMAL(18, 0), 360)
             WHEN delay_by_mean_year THEN cents_over(4 * delay_days, 4 * delay_year_days + 1)
             ELSE cents_over(delay_days, delay_year_days) END AS delay_years
    FROM investment_bases
    JOIN in_service USING (company, asset_id)
    JOIN aid USING (company, asset_id)
    JOIN rates ON rate_year = commissioning_year
    CROSS JOIN period
    CROSS JOIN scalars
),
delays AS (
    SELECT *, compounded(commissioning_rate, delay_years) AS growth, number_of(growth, factors(1), 18) AS delay_factor
    FROM (SELECT DISTINCT commissioning_rate, delay_years FROM net)
)
SELECT
    net.* EXCLUDE (delay_days, days_30_360), delay_factor,
    CASE WHEN own_investment > 0 THEN cents_of(factors(own_investment) || growth) ELSE 0.00 END AS computed_value
FROM net
JOIN delays USING (commissioning_rate, delay_years);
