-- I.5.2, I.5.9 and II.3.3: when each statement is drawn up at the latest, and when the annual one falls due.
-- One row per month, and one with no month for the annual run.
SELECT
    m.month::INTEGER AS month,
    last_day(make_date(run.year, m.month, 1)) + round(statement_day)::INTEGER AS established_date,
    established_date + payment_days AS due_date
FROM range(1, 13) AS m (month), run, constants, scalars
UNION ALL
SELECT NULL, NULL, make_date(run.year + 1, round(annual_due_month)::INTEGER, round(annual_due_day)::INTEGER)
FROM run, constants;
