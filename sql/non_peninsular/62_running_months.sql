-- RD 738/2015, arts. 31.6, 32 and 35.1: standard heat, sales and variable O&M (V2, V4).
-- One row per unit, month, mode and kind of hour. An off-dispatch hour earns its sale price instead of its heat.
WITH sums AS (
    SELECT
        unit_id, company, type_code, month(date) AS month, mode, off_dispatch,
        sum(hours)::INTEGER AS hours,
        sum(energy_mwh) AS energy_mwh,
        sum(energy_squared) AS energy_squared,
        sum(sales_eur) AS sales_eur,
        sum(energy_mwh) FILTER (is_costed) AS costed_mwh,
        sum(energy_mwh) FILTER (is_costed AND date >= co2_factors_from) AS corrected_mwh,
        min(first_place) AS first_place
    FROM (SELECT d.*, pay_off_dispatch_costs IS NOT FALSE OR NOT off_dispatch AS is_costed FROM production_days AS d, scalars)
    CROSS JOIN constants
    WHERE is_in_life
    GROUP BY ALL
)
SELECT
    s.* EXCLUDE (sales_eur),
    CASE WHEN NOT off_dispatch THEN (v.a::DECIMAL(38, 6) * hours + v.b * energy_mwh)::DECIMAL(38, 18) + v.c * energy_squared END
        AS heat_th,
    CASE WHEN off_dispatch THEN sales_eur END AS off_dispatch_eur,
    costed_mwh * v.om_eur_per_mwh AS om_eur,
    place(v._file, v._line) AS cost_line,
    concat_ws(
        ', ',
        CASE WHEN NOT off_dispatch AND v.a + v.b + v.c IS NULL THEN 'a, b, c' END,
        CASE WHEN v.om_eur_per_mwh IS NULL THEN 'om_eur_per_mwh' END
    ) AS unpublished
FROM sums AS s
LEFT JOIN law_variable_costs AS v ON v.type_code = s.type_code AND v.mode IS NOT DISTINCT FROM s.mode;
