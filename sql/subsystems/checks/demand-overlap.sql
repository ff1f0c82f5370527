SELECT _file, _line, 'hour' AS column_name, hour AS value, date
FROM blocks
QUALIFY block < max(block + hours) OVER (ORDER BY block ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING);
