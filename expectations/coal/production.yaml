name: coal.production
expectations:
  - type: unexpected_rows_expectation
    description: Every date of every table is in the year being settled.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        WITH dates AS (
            SELECT _file, _line, 'programming_start' AS column_name, programming_start AS value FROM plants
            UNION ALL SELECT _file, _line, 'date', date FROM {batch}
            UNION ALL SELECT _file, _line, 'date', date FROM market_prices
            UNION ALL SELECT _file, _line, 'date', date FROM fuel_consumption
            UNION ALL SELECT _file, _line, 'date', date FROM fuel_purchases
        )
        SELECT dates.*, run.year
        FROM dates, run
        WHERE value NOT BETWEEN run.year_start AND run.year_end
    meta:
      rule: date-outside-year
      description_es: Todas las fechas de todas las tablas son del ejercicio liquidado.
      message:
        en: "{column_name} is {value}; expected a date in {year}"
        es: "{column_name} es {value}; se esperaba una fecha de {year}"

  - type: unexpected_rows_expectation
    description: No hour's output is far above the unit's net power.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT h._file, h._line, 'net_mwh' AS column_name, h.net_mwh AS value, unit, u.net_power_mw, max_output_to_net_power
        FROM {batch} AS h
        JOIN (SELECT unit, max(net_power_mw) AS net_power_mw FROM units GROUP BY unit) AS u USING (unit)
        CROSS JOIN constants
        WHERE h.net_mwh > times(u.net_power_mw, max_output_to_net_power)
    meta:
      rule: production-above-capacity
      description_es: Ninguna producción horaria excede con mucho la potencia neta del grupo.
      message:
        en: "{unit} shows {value} MWh in an hour, over {max_output_to_net_power} times its {net_power_mw} MW; is it in kWh?"
        es: "{unit} figura con {value} MWh en una hora, más de {max_output_to_net_power} veces sus {net_power_mw} MW; ¿está en kWh?"

  - type: expect_column_pair_values_a_to_be_greater_than_b
    description: The energy settled provisionally was produced.
    severity: critical
    kwargs:
      column_A: net_mwh
      column_B: provisional_mwh
      or_equal: true
      ignore_row_if: either_value_is_missing
      row_condition: {type: comparison, column: {name: provisional_mwh}, operator: ">", parameter: 0}
    meta:
      rule: provisional-inconsistent
      check: provisional-above-output
      column: provisional_mwh
      description_es: La energía liquidada provisionalmente se produjo.
      message:
        en: "provisional_mwh is {value}, above the hour's output of {net_mwh} MWh"
        es: "provisional_mwh es {value}, más que los {net_mwh} MWh producidos en la hora"

  - type: expect_column_values_to_be_between
    description: A provisional amount comes with its energy.
    severity: critical
    kwargs:
      column: provisional_eur
      max_value: 0
      row_condition: {type: comparison, column: {name: provisional_mwh}, operator: "==", parameter: 0}
    meta:
      rule: provisional-inconsistent
      check: provisional-without-energy
      description_es: Todo importe provisional va con su energía.
      message:
        en: "provisional_eur is {value}, but provisional_mwh is 0 or empty"
        es: "provisional_eur es {value}, pero provisional_mwh es 0 o está vacío"

  - type: unexpected_rows_expectation
    description: Every hour with output has a day-ahead price.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A price whose date or hour was refused may be the missing one.
        WITH unplaced AS (
            SELECT DISTINCT CASE WHEN year(date) = run.year THEN date END AS known_date, hour AS known_hour
            FROM market_prices, run
            WHERE known_date IS NULL OR known_hour IS NULL
        ),
        unpriced AS (
            SELECT h._file, h._line, h.unit, h.date, h.hour
            FROM {batch} AS h
            SEMI JOIN units AS u ON u.unit = h.unit AND u.in_mechanism
            ANTI JOIN market_prices USING (date, hour)
            CROSS JOIN run
            WHERE h.net_mwh > 0 AND h.date BETWEEN run.year_start AND run.period_end
        )
        SELECT *, 'hour' AS column_name, hour AS value
        FROM unpriced
        WHERE NOT EXISTS (FROM unplaced WHERE (known_date = date AND known_hour = hour) IS NOT FALSE)
    meta:
      rule: price-missing
      description_es: Toda hora con producción tiene precio del mercado diario.
      message:
        en: "{unit} produced in hour {hour} of {date}, for which market_prices has no price"
        es: "{unit} produjo en la hora {hour} del {date}, que no tiene precio en market_prices"
