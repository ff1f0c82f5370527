SELECT f._file, f.table_name AS value
FROM files AS f
CROSS JOIN given
WHERE NOT given.production
    AND CASE f.table_name WHEN 'starts' THEN given.starts WHEN 'fuel' THEN given.fuel WHEN 'accounts' THEN given.accounts END;
