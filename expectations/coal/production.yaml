name: coal.production
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: date-outside-year, max_value: 0}
    meta:
      rule: date-outside-year
      severity: error
      expects:
        en: Every date of every table is in the year being settled.
        es: Todas las fechas de todas las tablas son del ejercicio liquidado.
      message:
        en: "{column_name} is {value}; expected a date in {year}"
        es: "{column_name} es {value}; se esperaba una fecha de {year}"

  - type: expect_column_max_to_be_between
    kwargs: {column: production-above-capacity, max_value: 0}
    meta:
      rule: production-above-capacity
      severity: error
      expects:
        en: No hour's output is far above the unit's net power.
        es: Ninguna producción horaria excede con mucho la potencia neta del grupo.
      message:
        en: "{unit} shows {value} MWh in an hour, over {max_output_to_net_power} times its {net_power_mw} MW; is it in kWh?"
        es: "{unit} figura con {value} MWh en una hora, más de {max_output_to_net_power} veces sus {net_power_mw} MW; ¿está en kWh?"

  - type: expect_column_max_to_be_between
    kwargs: {column: provisional-above-output, max_value: 0}
    meta:
      rule: provisional-inconsistent
      severity: error
      expects:
        en: The energy settled provisionally was produced.
        es: La energía liquidada provisionalmente se produjo.
      message:
        en: "provisional_mwh is {value}, above the hour's output of {net_mwh} MWh"
        es: "provisional_mwh es {value}, más que los {net_mwh} MWh producidos en la hora"

  - type: expect_column_max_to_be_between
    kwargs: {column: provisional-without-energy, max_value: 0}
    meta:
      rule: provisional-inconsistent
      severity: error
      expects:
        en: A provisional amount comes with its energy.
        es: Todo importe provisional va con su energía.
      message:
        en: "provisional_eur is {value}, but provisional_mwh is 0 or empty"
        es: "provisional_eur es {value}, pero provisional_mwh es 0 o está vacío"

  - type: expect_column_max_to_be_between
    kwargs: {column: price-missing, max_value: 0}
    meta:
      rule: price-missing
      severity: error
      expects:
        en: Every hour with output has a day-ahead price.
        es: Toda hora con producción tiene precio del mercado diario.
      message:
        en: "{unit} produced in hour {hour} of {date}, for which market_prices has no price"
        es: "{unit} produjo en la hora {hour} del {date}, que no tiene precio en market_prices"
