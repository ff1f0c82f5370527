name: non-peninsular.parameters
expectations:
  - type: unexpected_rows_expectation
    description: The generation tax and the financing are asked for only with production data.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- The tax and the financing rest on the variable remuneration.
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT s._file, s._line, 'name' AS column_name, s.name AS value
        FROM scalar_values AS s
        CROSS JOIN given
        WHERE s.name IN ('compute_generation_tax', 'split_financing') AND s.value = 'true' AND NOT given.production
    meta:
      rule: table-missing
      check: production-needed
      description_es: El impuesto sobre la producción y la financiación solo se piden con datos de producción.
      message:
        en: "{value} is true, which needs the table production; add production.csv, or leave {value} out"
        es: "{value} es verdadero, lo que requiere la tabla de producción; añada production.csv o quite {value}"

  - type: unexpected_rows_expectation
    description: A monthly run that splits the financing has the electricity system's amount for the year.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Art. 72.4.b. It ships only for the years whose order on charges is published.
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT s._file, s._line, 'name' AS column_name, 'system_ceiling_eur' AS value
        FROM scalar_values AS s
        CROSS JOIN scalars
        CROSS JOIN run
        WHERE s.name = 'split_financing' AND split_financing AND NOT run.annual AND system_ceiling_eur IS NULL
    meta:
      rule: parameter-missing
      check: system-ceiling-missing
      description_es: Una liquidación mensual que reparte la financiación tiene la cuantía anual a cargo del sistema eléctrico.
      message:
        en: "no {value} ships for this year, and a monthly split needs it; give it in parameters.csv"
        es: "no se incluye {value} para este ejercicio, y el reparto mensual lo necesita; indíquelo en parameters.csv"

  - type: unexpected_rows_expectation
    description: Where the generation tax is computed, each quarter has its taxed share.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- An empty legal value is never zero, and no other year's stands in for it.
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT DISTINCT 'taxed_share' AS column_name, quarter(m.first_day) AS value
        FROM months AS m
        LEFT JOIN law_taxed_quarters AS t ON t.quarter = quarter(m.first_day)
        CROSS JOIN scalars
        WHERE compute_generation_tax AND t.taxed_share IS NULL
    meta:
      rule: parameter-missing
      check: taxed-share-missing
      description_es: Si se calcula el impuesto sobre la producción, cada trimestre tiene su parte gravada.
      message:
        en: "taxed_quarters.csv has no taxed_share for quarter {value} of this year"
        es: "taxed_quarters.csv no tiene taxed_share para el trimestre {value} de este ejercicio"
