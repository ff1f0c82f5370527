name: subsystems.producers
expectations:
  - type: unexpected_rows_expectation
    description: With a producer, there is a table of producers.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- About the run as a whole, and no single row of {batch}.
        SELECT 'producers' AS value FROM given WHERE NOT producers AND EXISTS (FROM parties WHERE role = 'producer')
    meta:
      rule: table-missing
      check: producers-absent
      unless: [composition-invalid, composition.party, composition.role]
      description_es: Si hay productoras, está su tabla.
      message:
        en: "the table {value} (Empresas productoras) is required, because the composition has a producer"
        es: "la tabla {value} (Empresas productoras) es obligatoria, porque la composición tiene alguna productora"

  - type: unexpected_rows_expectation
    description: Every producer has a row.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A row that names no known producer has been reported, and may be the missing one.
        WITH wanted AS (SELECT party AS producer FROM parties WHERE role = 'producer')
        SELECT
            (SELECT min(_file) FROM files WHERE table_name = 'producers') AS _file,
            'producer' AS column_name, producer AS value
        FROM wanted
        ANTI JOIN {batch} USING (producer)
        WHERE (SELECT given.producers FROM given) AND NOT EXISTS (FROM {batch} ANTI JOIN wanted USING (producer))
    meta:
      rule: producer-data-missing
      unless: [composition-invalid, composition.party, composition.role]
      description_es: Cada productora tiene su fila.
      message:
        en: "the producer {value} has no row in producers"
        es: "la productora {value} no tiene fila en producers"
