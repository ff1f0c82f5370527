-- RD 738/2015, arts. 25 and 27, annex IV: how much of its life an investment uses this year (R7, R8).
-- One row per investment of a unit whose annuity is computed. Time is in days of 30-day months.
WITH ages AS (
    SELECT
        i.*, u.company,
        360 * i.life_years AS life_days,
        360 * (run.year - year(i.start_date)) - 30 * (month(i.start_date) - 1) - (least(day(i.start_date), 30) - 1) AS age
    FROM investments AS i
    JOIN unit_lives AS u ON u.unit_id = i.unit_id AND u.uses_investments
    CROSS JOIN run
)
SELECT
    company, unit_id, investment_id, gross_eur, life_years, life_days,
    life_days - least(greatest(age, 0), life_days) AS days_left,
    least(greatest(age + 360, 0), life_days) - least(greatest(age, 0), life_days) AS days_in_year,
    days_in_year = 360 OR (legacy AND days_in_year > 0) AS earns_full_rate,
    number_of(factors(days_in_year), factors(30), 10) AS months_in_year,
    number_of(factors(gross_eur, days_left), factors(life_days), 18) AS net_value,
    number_of(factors(gross_eur, days_in_year), factors(life_days), 18) AS investment_amortisation,
    CASE WHEN earns_full_rate THEN number_of(factors(gross_eur, days_left, financial_rate), factors(life_days), 18)
         ELSE from_double(net_value * (pow(1 + financial_rate, days_in_year / 360) - 1)) END AS investment_return
FROM ages
CROSS JOIN scalars;
