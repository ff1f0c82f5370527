SELECT
    b._file, b._line, 'demand_mwh' AS column_name, b.demand_mwh AS value, b.date, b.hour,
    round(coalesce(o.quantity, 0), 3) AS output_mwh, balance_tolerance_mwh
FROM blocks AS b
LEFT JOIN (SELECT block, sum(quantity) AS quantity FROM party_output GROUP BY block) AS o USING (block)
CROSS JOIN scalars
WHERE round(abs(coalesce(o.quantity, 0) - b.demand_mwh), 3)::DECIMAL(38, 6) > balance_tolerance_mwh;
