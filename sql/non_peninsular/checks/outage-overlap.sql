SELECT o._file, o._line, 'unit_id' AS column_name, o.unit_id AS value, o.company, max(s.declared_mw) AS declared_mw
FROM outage_spans AS o
JOIN outage_stretches AS s ON s.unit_id = o.unit_id AND s.first_hour BETWEEN o.first_hour AND o.last_hour
WHERE s.declared_mw > s.unavailable_mw
GROUP BY ALL;
