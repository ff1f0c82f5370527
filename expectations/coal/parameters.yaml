name: coal.parameters
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: co2-price-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      unless: [units.co2_cost_eur_mwh]
      expects:
        en: The allowance price is given where a unit needs it.
        es: Consta el precio del derecho de emisión si algún grupo lo necesita.
      message:
        en: "{value} has no value, and {unit} has no co2_cost_eur_mwh; give it in parameters.csv"
        es: "{value} no tiene valor y {unit} carece de co2_cost_eur_mwh; indíquelo en parameters.csv"

  - type: expect_column_max_to_be_between
    kwargs: {column: constant-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: Every constant and bound has a value for the year.
        es: Toda constante y todo límite tienen valor en el ejercicio.
      message:
        en: "{wanted} has no value for {value} in this year; give it with --parameters"
        es: "{wanted} no tiene valor para {value} en este ejercicio; indíquelo con --parameters"

  - type: expect_column_max_to_be_between
    kwargs: {column: method-assumed, max_value: 0}
    meta:
      rule: method-assumed
      severity: warning
      expects:
        en: The year is the one that the resolution governs.
        es: El ejercicio es el que regula la resolución.
      message:
        en: "{value} is settled by the method of {method_year} on the values supplied; its own resolution may differ"
        es: "{value} se liquida con el método de {method_year} y los valores aportados; su propia resolución puede diferir"
