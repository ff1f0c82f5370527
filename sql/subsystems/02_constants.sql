-- Order of 19 February 1988, I.5.2 and I.5.5: the days of the calendar, and the margin of the exchanges. One row.
SELECT
    any_value(number) FILTER (name = 'statement_day') AS statement_day,
    any_value(number) FILTER (name = 'annual_due_month') AS annual_due_month,
    any_value(number) FILTER (name = 'annual_due_day') AS annual_due_day,
    any_value(number) FILTER (name = 'exchange_epsilon') AS exchange_epsilon
FROM law_constants;
