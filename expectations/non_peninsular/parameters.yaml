name: non-peninsular.parameters
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: production-needed, max_value: 0}
    meta:
      rule: table-missing
      severity: error
      expects:
        en: The generation tax and the financing are asked for only with production data.
        es: El impuesto sobre la producción y la financiación solo se piden con datos de producción.
      message:
        en: "{value} is true, which needs the table production; add production.csv, or leave {value} out"
        es: "{value} es verdadero, lo que requiere la tabla de producción; añada production.csv o quite {value}"

  - type: expect_column_max_to_be_between
    kwargs: {column: system-ceiling-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: A monthly run that splits the financing has the electricity system's amount for the year.
        es: Una liquidación mensual que reparte la financiación tiene la cuantía anual a cargo del sistema eléctrico.
      message:
        en: "no {value} ships for this year, and a monthly split needs it; give it in parameters.csv"
        es: "no se incluye {value} para este ejercicio, y el reparto mensual lo necesita; indíquelo en parameters.csv"

  - type: expect_column_max_to_be_between
    kwargs: {column: taxed-share-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: Where the generation tax is computed, each quarter has its taxed share.
        es: Si se calcula el impuesto sobre la producción, cada trimestre tiene su parte gravada.
      message:
        en: "taxed_quarters.csv has no taxed_share for quarter {value} of this year"
        es: "taxed_quarters.csv no tiene taxed_share para el trimestre {value} de este ejercicio"
