-- Days are compared first, as sets of hours, so the hourly rows are read again only if there is something to find.
WITH calendar AS (
    SELECT date, hours_before(date) AS before, hours_in_day(date) AS hours FROM (SELECT DISTINCT date FROM production_days)
),
days_out AS (
    SELECT unit_id, date, out_bits FROM availability_days WHERE out_bits <> 0
    UNION ALL
    SELECT s.unit_id, c.date, bit_or(hour_bits(greatest(s.first_hour - c.before, 1), least(s.last_hour - c.before, c.hours)))
    FROM outage_stretches AS s
    JOIN calendar AS c ON s.first_hour <= c.before + c.hours AND c.before < s.last_hour
    WHERE s.is_out
    GROUP BY ALL
),
days AS (
    SELECT DISTINCT unit_id, date, d.company, o.out_bits
    FROM production_days AS d
    JOIN days_out AS o USING (unit_id, date)
    WHERE d.running_bits & o.out_bits <> 0
)
SELECT p._file, p._line, 'energy_mwh' AS column_name, p.energy_mwh AS value, company, unit_id, date, hour
FROM production AS p
JOIN days USING (unit_id, date)
WHERE p.energy_mwh > 0 AND out_bits & (1 << hour) <> 0;
