name: subsystems.parameters
expectations:
  - type: unexpected_rows_expectation
    description: The legal tables have every value that the run needs.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT 'name' AS column_name, name AS value, 'constants' AS wanted
        FROM (SELECT COLUMNS(*) IS NULL FROM constants) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
        WHERE is_absent
        UNION ALL
        SELECT 'run', run_name, 'market_cutoffs' FROM period WHERE market_month IS NULL
    meta:
      rule: parameter-missing
      check: legal-value-missing
      description_es: Las tablas legales tienen todos los valores que la liquidación necesita.
      message:
        en: "{wanted} has no value for {value} in this year; add the row"
        es: "{wanted} no tiene valor para {value} en este ejercicio; añada la fila"
