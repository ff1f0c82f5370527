-- RD 680/2014, art. 4.b: the budget's payments on account that a run counts (P6). One row per company and month.
SELECT p.*
FROM budget_payments AS p
JOIN run ON NOT run.annual AND p.month <= run.last_month
CROSS JOIN scalars
WHERE split_financing;
