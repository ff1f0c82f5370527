-- I.5.3, I.5.9, II.3.3 and II.3.4: simple interest from the due date (R15). One row per payment that the run takes.
WITH dated AS (
    SELECT
        p.*, coalesce(CASE WHEN p.kind <> 'annual' THEN p.established_date + payment_days END, d.due_date) AS due_date
    FROM payments AS p
    JOIN due_dates AS d ON d.month IS NOT DISTINCT FROM CASE WHEN p.kind <> 'annual' THEN p.month END
    CROSS JOIN run
    CROSS JOIN scalars
    WHERE run.annual OR d.month <= run.last_month
)
SELECT
    debtor AS company, payment_id, kind, creditor, amount_pta, due_date, paid_date,
    greatest(0, paid_date - due_date) AS late_days,
    cents_of(
        factors(amount_pta, preferential_rate_pct + late_interest_spread_pct, late_days),
        factors(100, interest_day_basis)
    ) AS late_interest
FROM dated, scalars;
