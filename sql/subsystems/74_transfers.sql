-- I.5.9: debtors pay creditors pro rata (R14). Cumulative amounts are rounded and then differenced, so that rows and
-- columns both match the balances. One row per debtor and creditor.
WITH sides AS (
    SELECT
        subsystem, balance, sum(abs(balance)) OVER (PARTITION BY sign(balance) ORDER BY subsystem) AS through,
        through - abs(balance) AS before, sum(abs(balance)) OVER (PARTITION BY sign(balance)) AS whole
    FROM balances
)
SELECT
    d.subsystem AS company, c.subsystem AS creditor,
    number_of(factors(100, c.balance), factors(c.whole), 10) AS credit_share_pct,
    cents_of(factors(d.through, c.through), factors(c.whole)) - cents_of(factors(d.before, c.through), factors(c.whole))
    - cents_of(factors(d.through, c.before), factors(c.whole)) + cents_of(factors(d.before, c.before), factors(c.whole))
        AS pays_to
FROM (FROM sides WHERE balance < 0) AS d, (FROM sides WHERE balance > 0) AS c;
