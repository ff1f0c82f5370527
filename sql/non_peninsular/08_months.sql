-- RD 738/2015, annex V.3: the run's months, in real hours counted from 1 January (R2). One row per month.
SELECT
    m.month::INTEGER AS month,
    make_date(run.year, m.month, 1) AS first_day,
    hours_before(first_day) + 1 AS first_hour,
    hours_before(last_day(first_day)) + hours_in_day(last_day(first_day)) AS last_hour
FROM run
JOIN range(1, 13) AS m (month) ON m.month <= run.last_month;
