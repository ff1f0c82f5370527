SELECT f._file, f.table_name AS value
FROM files AS f
CROSS JOIN given
CROSS JOIN scalars
WHERE f.table_name = 'budget_payments' AND given.budget_payments AND split_financing IS NOT TRUE;
