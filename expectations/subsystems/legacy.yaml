name: subsystems.legacy
expectations:
  - type: unexpected_rows_expectation
    description: A blended run has the earlier method's results.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT 'legacy' AS value, new_method_weight FROM scalars WHERE new_method_weight < 1 AND NOT EXISTS (FROM {batch})
    meta:
      rule: table-missing
      check: legacy-absent
      description_es: Una liquidación ponderada tiene los resultados del método anterior.
      message:
        en: "the table {value} (Método anterior) is required, because new_method_weight is {new_method_weight}"
        es: "la tabla {value} (Método anterior) es obligatoria, porque new_method_weight vale {new_method_weight}"

  - type: unexpected_rows_expectation
    description: Every subsystem has the months that are blended.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        WITH subsystems AS (SELECT party AS subsystem FROM parties WHERE role = 'subsystem'),
        months AS (SELECT DISTINCT unnest([last_month, market_month]) AS month FROM period, scalars WHERE new_method_weight < 1)
        SELECT (SELECT min(_file) FROM {batch}) AS _file, 'month' AS column_name, month AS value, subsystem
        FROM (FROM subsystems, months WHERE month > 0)
        ANTI JOIN {batch} USING (subsystem, month)
        WHERE EXISTS (FROM {batch}) AND NOT EXISTS (FROM {batch} ANTI JOIN subsystems USING (subsystem))
    meta:
      rule: legacy-data-missing
      unless: [legacy.month, composition-invalid, composition.party, composition.role]
      description_es: Cada subsistema tiene los meses que se ponderan.
      message:
        en: "{subsystem} has no row in legacy for month {value}"
        es: "{subsystem} no tiene fila del mes {value} en legacy"

  - type: unexpected_rows_expectation
    description: The earlier method's compensations add up to zero.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        WITH used AS (
            SELECT _file, _line, subsystem, month, 'generation_pta' AS column_name, generation_pta AS amount
            FROM {batch} JOIN period ON month = last_month
            UNION ALL
            SELECT _file, _line, subsystem, month, 'market_pta', market_pta
            FROM {batch} JOIN period ON month = market_month
        )
        -- A repeated row or an unread amount has been reported already.
        SELECT min(_file) AS _file, arg_min(_line, (_file, _line)) AS _line, column_name, sum(amount) AS value, month
        FROM used, scalars
        WHERE new_method_weight < 1
        GROUP BY column_name, month
        HAVING value <> 0 AND count(amount) = count(*) AND count(DISTINCT subsystem) = count(*)
    meta:
      rule: legacy-not-zero-sum
      unless: [legacy-data-missing, reference-unknown, legacy.month]
      description_es: Las compensaciones del método anterior suman cero.
      message:
        en: "{column_name} adds up to {value} in month {month}; expected exactly 0"
        es: "{column_name} suma {value} en el mes {month}; se esperaba exactamente 0"

  - type: unexpected_rows_expectation
    description: The earlier method's results are given only to be blended.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT min(_file) AS _file FROM {batch}, scalars WHERE new_method_weight = 1 HAVING count(*) > 0
    meta:
      rule: legacy-unused
      description_es: Los resultados del método anterior solo se aportan para ponderarlos.
      message:
        en: "the table legacy is not used, because new_method_weight is 1"
        es: "la tabla legacy no se usa, porque new_method_weight vale 1"
