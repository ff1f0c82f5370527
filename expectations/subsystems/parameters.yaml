name: subsystems.parameters
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: legal-value-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: The legal tables have every value that the run needs.
        es: Las tablas legales tienen todos los valores que la liquidación necesita.
      message:
        en: "{wanted} has no value for {value} in this year; add the row"
        es: "{wanted} no tiene valor para {value} en este ejercicio; añada la fila"
