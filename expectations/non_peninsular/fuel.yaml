name: non-peninsular.fuel
expectations:
  - type: unexpected_rows_expectation
    description: Every month with a dispatched hour or a paid start has its fuel.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Once for each unit and month, at the first hour or start that cannot be priced.
        WITH unpriced AS (
            SELECT unit_id, month, first_place
            FROM running_months
            ANTI JOIN (FROM {batch} WHERE use = 'running') USING (unit_id, month)
            WHERE NOT off_dispatch
            UNION ALL
            SELECT unit_id, month, first_place FROM start_months ANTI JOIN {batch} USING (unit_id, month)
        )
        SELECT
            file_of(min(first_place)) AS _file, line_of(min(first_place)) AS _line, 'unit_id' AS column_name, unit_id AS value, month
        FROM unpriced
        GROUP BY ALL
    meta:
      rule: fuel-missing
      unless: [fuel.unit_id, fuel.month, fuel.use]
      description_es: Todo mes con horas despachadas o arranques retribuidos tiene su combustible.
      message:
        en: "{value} ran or started in month {month}; expected its running mix for that month in fuel.csv"
        es: "{value} funcionó o arrancó en el mes {month}; se esperaba su mezcla de marcha de ese mes en fuel.csv"

  - type: unexpected_rows_expectation
    description: A fuel's price is within five times its usual one.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- The usual price is the median of three rows or more. Failing that, or if it is itself absurd, the widest band applies.
        WITH widest (least_eur, most_eur) AS (VALUES (5, 20000)),
        usual AS (
            SELECT fuel, median(price_eur_per_t::DOUBLE) AS usual_eur
            FROM {batch}, widest
            WHERE price_eur_per_t BETWEEN least_eur AND most_eur
            GROUP BY fuel
            HAVING count(*) >= 3
        )
        SELECT
            f._file, f._line, 'price_eur_per_t' AS column_name, f.price_eur_per_t AS value, unit_id, fuel, f.month,
            floor(coalesce(usual_eur / 5, least_eur))::INTEGER AS lowest, ceil(coalesce(usual_eur * 5, most_eur))::INTEGER AS highest
        FROM {batch} AS f
        LEFT JOIN usual USING (fuel)
        CROSS JOIN widest
        WHERE f.price_eur_per_t > 0 AND f.price_eur_per_t NOT BETWEEN lowest AND highest
    meta:
      rule: fuel-price-implausible
      doubts_money: true
      description_es: El precio de un combustible no se aleja más de cinco veces del habitual.
      message:
        en: "{unit_id} has {fuel} at {value} EUR/t in month {month}, outside {lowest} to {highest}; check its unit and its column"
        es: "{unit_id} tiene {fuel} a {value} EUR/t en el mes {month}, fuera de {lowest} a {highest}; compruebe su unidad y su columna"

  - type: expect_column_values_to_be_between
    description: A heating value lies between those of lignite and hydrogen.
    severity: warning
    kwargs:
      column: pci_th_per_t
      min_value: 1000
      max_value: 30000
    meta:
      rule: fuel-heat-implausible
      doubts_money: true
      description_es: Un poder calorífico está entre el del lignito y el del hidrógeno.
      message:
        en: "{unit_id} has {fuel} of {value} th/t in month {month}, which no fuel has; check its unit and its column"
        es: "{unit_id} tiene {fuel} de {value} te/t en el mes {month}, impropio de un combustible; compruebe su unidad y su columna"
