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
        en: The year's resolution gives the whole method.
        es: La resolución del ejercicio recoge el método completo.
      message:
        en: "the resolution for {value} does not say how unregulated energy is valued; the method of {method_year} is used"
        es: "la resolución de {value} no dice cómo se valora la energía no regulada; se aplica el método de {method_year}"
