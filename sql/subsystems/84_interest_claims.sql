-- I.5.9 and II.3.4: interest on a monthly payment goes to its own creditor. One row per such payment.
SELECT
    creditor AS company, payment_id, company AS debtor, amount_pta, due_date, paid_date,
    late_interest AS interest_earned
FROM late_payments
WHERE kind <> 'annual';
