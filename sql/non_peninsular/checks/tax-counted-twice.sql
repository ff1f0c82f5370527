-- Art. 36. Tolls and operator fees come to far less than the tax does.
WITH sums AS (
    SELECT sum(other_costs_eur) AS other_costs, coalesce(sum(month_energy), 0) AS energy_mwh FROM variable_months
)
SELECT
    (SELECT min(_file) FROM accounts) AS _file, 'other_costs_eur' AS column_name, other_costs AS value, plausible_other_costs
FROM sums
CROSS JOIN constants
CROSS JOIN scalars
WHERE compute_generation_tax AND other_costs > plausible_other_costs * energy_mwh;
