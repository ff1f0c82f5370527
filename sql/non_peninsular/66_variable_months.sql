-- RD 738/2015, arts. 31 to 36: a month's activity beside its fuel and its accounts; nothing is rounded yet.
-- One row per unit and run month that is active or has accounts.
WITH running AS (
    SELECT
        unit_id, month,
        sum(energy_mwh) AS month_energy, sum(costed_mwh) AS costed_mwh, sum(corrected_mwh) AS corrected_mwh,
        sum(heat_th) AS running_heat, sum(off_dispatch_eur) AS month_sales, sum(om_eur) AS month_variable_om
    FROM running_months
    GROUP BY ALL
),
started AS (
    SELECT unit_id, month, sum(starts)::INTEGER AS month_starts, sum(heat_th) AS start_heat, sum(om_eur) AS month_start_om
    FROM start_months
    GROUP BY ALL
),
booked AS (
    SELECT unit_id, a.month, dispatch_income_eur, other_costs_eur, fuel_invoice_eur
    FROM accounts AS a
    JOIN run ON a.month <= run.last_month
    CROSS JOIN given
    WHERE given.production
)
SELECT
    u.company, m.*,
    last_day(make_date(run.year, m.month, 1)) AS month_end,
    unit_id || strftime(month_end, ' %Y-%m') AS unit_month
FROM (
    FROM running
    FULL JOIN started USING (unit_id, month)
    FULL JOIN booked USING (unit_id, month)
    LEFT JOIN fuel_mixes USING (unit_id, month)
) AS m
JOIN unit_lives AS u USING (unit_id)
CROSS JOIN run;
