-- RD 738/2015, arts. 23.1 and 60.3: the hourly form of availability, added up. One row per unit and day.
-- An authorised limit is excused from the date that RD 647/2020 sets.
WITH days AS (
    SELECT
        unit_id, date,
        bit_or(1 << hour) AS hours_given,
        count(*) AS row_count,
        count(*) - count(hour) AS rows_without_hour,
        sum(available_mw) AS unlimited_mwh,
        sum(limited_mw) AS limited_mwh,
        bit_or((available_mw = 0)::INTEGER << hour) AS at_zero,
        bit_or((limited_mw > 0)::INTEGER << hour) AS limited,
        min(place(_file, _line)) AS first_place
    FROM availability
    GROUP BY unit_id, date
)
SELECT
    unit_id, date, hours_given, row_count, rows_without_hour,
    limited_mwh::DECIMAL(18, 6) AS limited_mwh,
    (CASE WHEN date >= limits_excused_from THEN unlimited_mwh + limited_mwh ELSE unlimited_mwh END)::DECIMAL(18, 6)
        AS available_mwh,
    CASE WHEN date >= limits_excused_from THEN at_zero & ~limited ELSE at_zero END AS out_bits,
    bit_count(out_bits)::INTEGER AS hours_out,
    file_of(first_place) AS _file,
    line_of(first_place) AS _line
FROM days
CROSS JOIN constants;
