-- A payment's parties need only exist; payment-invalid judges their roles.
WITH named (_file, _line, column_name, value, role) AS (
    SELECT _file, _line, 'subsystem', subsystem, 'subsystem' FROM demand
    UNION ALL SELECT _file, _line, 'subsystem', subsystem, 'subsystem' FROM legacy
    UNION ALL SELECT _file, _line, 'producer', producer, 'producer' FROM producers
    UNION ALL SELECT _file, _line, 'debtor', debtor, NULL FROM payments
    UNION ALL SELECT _file, _line, 'creditor', creditor, NULL FROM payments
)
SELECT n.*
FROM named AS n
ANTI JOIN members AS m ON m.party = n.value AND m.role = coalesce(n.role, m.role)
WHERE n.value IS NOT NULL;
