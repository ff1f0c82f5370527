name: subsystems.producers
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: producers-absent, max_value: 0}
    meta:
      rule: table-missing
      severity: error
      unless: [composition-invalid, composition.party, composition.role]
      expects:
        en: With a producer, there is a table of producers.
        es: Si hay productoras, está su tabla.
      message:
        en: "the table {value} (Empresas productoras) is required, because the composition has a producer"
        es: "la tabla {value} (Empresas productoras) es obligatoria, porque la composición tiene alguna productora"

  - type: expect_column_max_to_be_between
    kwargs: {column: producer-data-missing, max_value: 0}
    meta:
      rule: producer-data-missing
      severity: error
      unless: [composition-invalid, composition.party, composition.role]
      expects:
        en: Every producer has a row.
        es: Cada productora tiene su fila.
      message:
        en: "the producer {value} has no row in producers"
        es: "la productora {value} no tiene fila en producers"
