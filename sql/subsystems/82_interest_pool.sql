-- I.5.3: interest on annual payments is shared among the creditors by what each had not been paid before the due date.
-- One row per such creditor.
WITH unpaid AS (
    SELECT creditor, sum(amount_pta) AS unpaid
    FROM late_payments
    WHERE kind = 'annual' AND paid_date >= due_date
    GROUP BY creditor
),
shared AS (
    SELECT creditor, pool, cents_of(factors(pool, unpaid), factors(all_unpaid)) AS part
    FROM unpaid, (SELECT sum(unpaid) AS all_unpaid FROM unpaid),
        (SELECT sum(late_interest) AS pool FROM late_payments WHERE kind = 'annual')
)
SELECT creditor, closed(part, pool, creditor) AS pool_interest FROM shared;
