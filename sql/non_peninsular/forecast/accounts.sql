-- The run's accounts, while the unit lives. In its last month they shrink with the energy that is left.
WITH last_months AS (
    SELECT
        unit_id, month(p.date) AS month,
        coalesce(sum(p.energy_mwh) FILTER (same_day_in(run.year, p.date) <= u.life_end), 0) AS kept_mwh,
        sum(p.energy_mwh) AS whole_mwh
    FROM base_production AS p
    JOIN base_units AS u USING (unit_id)
    JOIN base_run ON year(p.date) = base_run.year
    JOIN run ON year(u.life_end) = run.year
    WHERE p.energy_mwh > 0 AND month(p.date) = month(u.life_end)
    GROUP BY ALL
)
SELECT
    a.unit_id, a.month, a._file, a._line,
    cents_of(factors(a.dispatch_income_eur, coalesce(kept_mwh, 1)), factors(coalesce(whole_mwh, 1))) AS dispatch_income_eur,
    cents_of(factors(a.other_costs_eur, coalesce(kept_mwh, 1)), factors(coalesce(whole_mwh, 1))) AS other_costs_eur,
    cents_of(factors(a.fuel_invoice_eur, coalesce(kept_mwh, 1)), factors(coalesce(whole_mwh, 1))) AS fuel_invoice_eur
FROM base_accounts AS a
JOIN base_units AS u USING (unit_id)
LEFT JOIN last_months AS l ON l.unit_id = a.unit_id AND l.month = a.month
CROSS JOIN run
WHERE make_date(run.year, a.month, 1) <= u.life_end AND u.life_start <= run.year_end;
