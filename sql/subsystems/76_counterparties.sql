-- I.5.2, I.5.9 and II.3.3: whom each party pays or is paid by, and by when. One row per party and counterparty.
-- Producers are paid only by the month, so in the annual run their date is December's.
WITH debts AS (
    SELECT company AS debtor, creditor, 'balance' AS concept, pays_to AS amount FROM transfers
    UNION ALL
    SELECT company, producer, 'producer_pay', producer_fixed_charge + producer_variable_charge FROM producer_charges
),
both_ways AS (
    SELECT debtor AS company, creditor AS counterparty, concept, amount AS to_pay, NULL AS to_receive FROM debts
    UNION ALL
    SELECT creditor, debtor, concept, NULL, amount FROM debts
)
SELECT both_ways.*, d.due_date
FROM both_ways
CROSS JOIN run
JOIN due_dates AS d
    ON d.month IS NOT DISTINCT FROM CASE WHEN concept = 'balance' THEN run.month ELSE run.last_month END;
