SELECT _file, _line, 'debtor' AS column_name, debtor AS value, payment_id
FROM payments
JOIN parties ON party = debtor
WHERE role <> 'subsystem' OR debtor = creditor;
