name: subsystems.legacy
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: legacy-absent, max_value: 0}
    meta:
      rule: table-missing
      severity: error
      expects:
        en: A blended run has the earlier method's results.
        es: Una liquidación ponderada tiene los resultados del método anterior.
      message:
        en: "the table {value} (Método anterior) is required, because new_method_weight is {new_method_weight}"
        es: "la tabla {value} (Método anterior) es obligatoria, porque new_method_weight vale {new_method_weight}"

  - type: expect_column_max_to_be_between
    kwargs: {column: legacy-data-missing, max_value: 0}
    meta:
      rule: legacy-data-missing
      severity: error
      unless: [legacy.month, composition-invalid, composition.party, composition.role]
      expects:
        en: Every subsystem has the months that are blended.
        es: Cada subsistema tiene los meses que se ponderan.
      message:
        en: "{subsystem} has no row in legacy for month {value}"
        es: "{subsystem} no tiene fila del mes {value} en legacy"

  - type: expect_column_max_to_be_between
    kwargs: {column: legacy-not-zero-sum, max_value: 0}
    meta:
      rule: legacy-not-zero-sum
      severity: error
      unless: [legacy-data-missing, reference-unknown, legacy.month]
      expects:
        en: The earlier method's compensations add up to zero.
        es: Las compensaciones del método anterior suman cero.
      message:
        en: "{column_name} adds up to {value} in month {month}; expected exactly 0"
        es: "{column_name} suma {value} en el mes {month}; se esperaba exactamente 0"

  - type: expect_column_max_to_be_between
    kwargs: {column: legacy-unused, max_value: 0}
    meta:
      rule: legacy-unused
      severity: warning
      expects:
        en: The earlier method's results are given only to be blended.
        es: Los resultados del método anterior solo se aportan para ponderarlos.
      message:
        en: "the table legacy is not used, because new_method_weight is 1"
        es: "la tabla legacy no se usa, porque new_method_weight vale 1"
