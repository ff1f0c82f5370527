-- RD 738/2015, arts. 31.6 and 32: the run's hours with energy, added up. One row per unit, day, mode and kind of hour.
-- The heat curve is a polynomial, so the count, the sum and the sum of squares are all that it needs.
WITH days AS (
    SELECT
        unit_id, date, mode, off_dispatch,
        bit_or(1 << hour) AS running_bits,
        count(*) AS hours,
        count(sale_price_eur_per_mwh) AS priced_hours,
        max(energy_mwh) AS peak_mwh,
        sum(energy_mwh) AS energy_mwh,
        sum(energy_mwh::DECIMAL(38, 6) * energy_mwh) AS energy_squared,
        sum(energy_mwh::DECIMAL(38, 6) * sale_price_eur_per_mwh) AS sales_eur,
        min(place(_file, _line)) AS first_place
    FROM production
    WHERE energy_mwh > 0
    GROUP BY unit_id, date, mode, off_dispatch
)
SELECT d.*, u.company, u.type_code, d.date BETWEEN u.first_day AND u.last_day AS is_in_life
FROM days AS d
JOIN unit_lives AS u USING (unit_id)
JOIN run ON d.date BETWEEN run.year_start AND run.period_end
WHERE u.life_start <= u.life_end;
