name: transmission.parameters
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: alpha-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: Alpha has a value wherever theta must be estimated.
        es: Alfa tiene valor siempre que haya que estimar theta.
      message:
        en: "alpha has no value for {year}; give it in parameters.csv, or give the theta of {company}"
        es: "alpha no tiene valor en {year}; indíquelo en parameters.csv, o aporte el theta de {company}"

  - type: expect_column_max_to_be_between
    kwargs: {column: prudence-rate-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: The prudence rate has a value wherever the penalty applies.
        es: El tipo de la penalización de prudencia tiene valor siempre que esta se aplique.
      message:
        en: "prudence_rate has no value for {year}, and {company} has an IGR of {igr}; give it in parameters.csv"
        es: "prudence_rate no tiene valor en {year}, y {company} tiene un IGR de {igr}; indíquelo en parameters.csv"

  - type: expect_column_max_to_be_between
    kwargs: {column: legal-value-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: The legal tables hold every value that the run needs.
        es: Las tablas legales contienen todos los valores que necesita la liquidación.
      message:
        en: "the legal table {wanted} must have exactly one value for {value}"
        es: "la tabla legal {wanted} debe tener un valor, y solo uno, para {value}"

  - type: expect_column_max_to_be_between
    kwargs: {column: extension-band-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      needs_clean: true
      expects:
        en: Each year past an asset's life falls in one band.
        es: Cada año de extensión de vida útil cae en un solo tramo.
      message:
        en: "the legal table {wanted} must have exactly one band for year {value}"
        es: "la tabla legal {wanted} debe tener un tramo, y solo uno, para el año {value}"

  - type: expect_column_max_to_be_between
    kwargs: {column: rate-overridden, max_value: 0}
    meta:
      rule: parameter-overridden
      severity: warning
      expects:
        en: The shipped financial rates are used.
        es: Se usan las tasas de retribución financiera incluidas.
      message:
        en: "{name} is {value} instead of {shipped}"
        es: "{name} es {value} en lugar de {shipped}"

  - type: expect_column_max_to_be_between
    kwargs: {column: period-2026-partly-reconstructed, max_value: 0}
    meta:
      rule: period-2026-partly-reconstructed
      severity: warning
      expects:
        en: The whole method for the year was read in the law.
        es: Todo el método del ejercicio se ha leído en la norma.
      message:
        en: "the formulas that Circular 7/2025 sets for {value} could not be read; they are rebuilt from its prose or supplied by the user"
        es: "las fórmulas que la Circular 7/2025 fija para {value} no se han podido leer; se reconstruyen con su texto o las aporta el usuario"
