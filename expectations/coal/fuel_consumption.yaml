name: coal.fuel_consumption
expectations:
  - type: unexpected_rows_expectation
    description: Every heating value, burnt or bought, suits its fuel.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        WITH stated AS (
            SELECT _file, _line, fuel, 'hhv_te' AS column_name, hhv_te AS value FROM {batch}
            UNION ALL SELECT _file, _line, fuel, 'lhv_te', lhv_te FROM {batch}
            UNION ALL SELECT _file, _line, fuel, 'hhv_te', hhv_te FROM fuel_purchases
        )
        SELECT stated.*, min_te, max_te
        FROM stated
        JOIN law_heating_value_limits USING (fuel)
        WHERE value NOT BETWEEN min_te AND max_te
    meta:
      rule: calorific-value-implausible
      check: heating-value-implausible
      description_es: Todo poder calorífico, de consumos o de compras, es propio de su combustible.
      message:
        en: "{column_name} is {value}; expected {min_te} to {max_te} thermies for {fuel}"
        es: "{column_name} es {value}; se esperaban de {min_te} a {max_te} termias para {fuel}"

  - type: expect_column_pair_values_a_to_be_greater_than_b
    description: The lower heating value is not above the higher.
    severity: critical
    kwargs:
      column_A: hhv_te
      column_B: lhv_te
      or_equal: true
      ignore_row_if: either_value_is_missing
    meta:
      rule: calorific-value-implausible
      check: heating-values-reversed
      column: lhv_te
      description_es: El poder calorífico inferior no supera al superior.
      message:
        en: "lhv_te is {value}, above the hhv_te of {hhv_te}"
        es: "lhv_te es {value}, mayor que el hhv_te de {hhv_te}"

  - type: unexpected_rows_expectation
    description: A justified quantity is part of an auxiliary fuel burnt.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'justified_quantity' AS column_name, justified_quantity AS value, quantity, fuel
        FROM {batch}
        WHERE justified_quantity > quantity OR (justified_quantity IS NOT NULL AND fuel <> 'auxiliary')
    meta:
      rule: justified-quantity-invalid
      description_es: Una cantidad justificada es parte del consumo de un combustible auxiliar.
      message:
        en: "justified_quantity is {value} for {quantity} of {fuel}; expected it only for auxiliary, and no more than the quantity"
        es: "justified_quantity es {value} para {quantity} de {fuel}; solo se admite en auxiliary y sin superar el consumo"

  - type: unexpected_rows_expectation
    description: Only the gasification plant burns or buys natural_gas.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        WITH records AS (
            SELECT f._file, f._line, u.plant, f.fuel FROM {batch} AS f JOIN units AS u USING (unit)
            UNION SELECT _file, _line, plant, fuel FROM fuel_purchases
        )
        SELECT DISTINCT r._file, r._line, 'fuel' AS column_name, r.fuel AS value, plant
        FROM records AS r
        JOIN plant_terms AS p USING (plant)
        WHERE r.fuel = 'natural_gas' AND NOT p.igcc
    meta:
      rule: gas-outside-igcc
      description_es: Solo la central de gasificación consume o compra natural_gas.
      message:
        en: "{plant} is not the gasification plant; declare its gas as auxiliary"
        es: "{plant} no es la central de gasificación; declare su gas como auxiliary"

  - type: unexpected_rows_expectation
    description: A fuel that is priced by its purchases has some.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reported at the plant's first record of the fuel. A purchase that is refused on other grounds may be the missing one.
        WITH refused AS (
            SELECT DISTINCT p.plant, fuel
            FROM fuel_purchases AS b
            LEFT JOIN plants AS p ON p.plant = b.plant
            CROSS JOIN run
            WHERE (p.plant IS NOT NULL AND fuel IS NOT NULL AND year(date) = run.year AND quantity >= 0) IS NOT TRUE
        ),
        unpriced AS (
            SELECT unit, f.plant, fuel
            FROM fuel_burnt AS f
            JOIN price_bases AS b USING (plant, fuel)
            JOIN unit_energies AS e USING (unit)
            JOIN settled_units AS u USING (unit)
            WHERE e.epc_mwh > 0 AND f.heat_te > 0 AND b.basis = 'purchases' AND coalesce(b.bought_quantity, 0) = 0
                AND (u.igcc OR fuel <> 'natural_gas')
                AND NOT EXISTS (FROM refused AS r WHERE (r.plant = f.plant AND r.fuel = f.fuel) IS NOT FALSE)
        )
        SELECT _file, _line, 'fuel' AS column_name, fuel AS value, plant, run.period_end
        FROM unpriced
        JOIN {batch} USING (unit, fuel)
        CROSS JOIN run
        QUALIFY row_number() OVER (PARTITION BY plant, fuel ORDER BY _file, _line) = 1
    meta:
      rule: fuel-price-missing
      description_es: Un combustible que se valora por sus compras tiene alguna.
      message:
        en: "{plant} burnt {value}, and fuel_purchases has no quantity up to {period_end} to price it"
        es: "{plant} consumió {value} y fuel_purchases no tiene cantidad alguna hasta el {period_end} con que valorarlo"
