WITH days AS (
    SELECT DISTINCT unit_id, d.date, u.company, u.net_mw, plausible_load, plausible_load::DECIMAL(38, 6) * u.net_mw AS most_mwh
    FROM production_days AS d
    JOIN unit_lives AS u USING (unit_id)
    CROSS JOIN constants
    WHERE d.is_in_life AND d.peak_mwh::DECIMAL(38, 12) > most_mwh
)
SELECT p._file, p._line, 'energy_mwh' AS column_name, p.energy_mwh AS value, company, unit_id, date, hour, net_mw, plausible_load
FROM production AS p
JOIN days USING (unit_id, date)
WHERE p.energy_mwh::DECIMAL(38, 12) > most_mwh;
