WITH used AS (
    SELECT _file, _line, subsystem, month, 'generation_pta' AS column_name, generation_pta AS amount
    FROM legacy JOIN period ON month = last_month
    UNION ALL
    SELECT _file, _line, subsystem, month, 'market_pta', market_pta
    FROM legacy JOIN period ON month = market_month
)
-- A repeated row or an unread amount has been reported already.
SELECT min(_file) AS _file, arg_min(_line, (_file, _line)) AS _line, column_name, sum(amount) AS value, month
FROM used, scalars
WHERE new_method_weight < 1
GROUP BY column_name, month
HAVING value <> 0 AND count(amount) = count(*) AND count(DISTINCT subsystem) = count(*);
