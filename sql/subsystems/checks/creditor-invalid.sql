SELECT _file, _line, 'creditor' AS column_name, creditor AS value, payment_id, kind
FROM payments
JOIN parties ON party = creditor
WHERE (role = 'producer') <> (kind = 'producer');
