SELECT _file, _line, 'start_date' AS column_name, start_date AS value, investment_id, legacy_started_by
FROM investments
CROSS JOIN constants
WHERE CASE WHEN legacy THEN start_date > legacy_started_by ELSE day(start_date) <> 1 END;
