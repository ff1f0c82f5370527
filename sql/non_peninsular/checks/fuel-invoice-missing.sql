-- Art. 31.2.d. An empty invoice taken for zero would cost the unit half of that month's pay for fuel.
SELECT a._file, a._line, 'fuel_invoice_eur' AS column_name, '' AS value, a.unit_id, a.month
FROM accounts AS a
SEMI JOIN modes_used USING (unit_id, month)
CROSS JOIN constants
CROSS JOIN run
WHERE run.annual AND run.year_end <= invoices_corrected_until AND a.fuel_invoice_eur IS NULL;
