-- A buyer has figures only once the run counts a transfer to it.
SELECT p._file, p._line, 'company' AS column_name, p.company AS value
FROM counted_payments AS p
ANTI JOIN unit_holders USING (company);
