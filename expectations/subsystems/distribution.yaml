name: subsystems.distribution
expectations:
  - type: unexpected_rows_expectation
    description: Every subsystem has distribution standards.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT
            (SELECT min(_file) FROM files WHERE table_name = 'distribution') AS _file,
            'company' AS column_name, party AS value
        FROM parties
        ANTI JOIN (FROM members SEMI JOIN {batch} USING (company)) USING (party)
        WHERE role = 'subsystem' AND NOT EXISTS (FROM {batch} ANTI JOIN members USING (company))
    meta:
      rule: distribution-data-missing
      unless: [composition-invalid, composition.party, composition.role, composition.company]
      description_es: Cada subsistema tiene estándares de distribución.
      message:
        en: "no company of the subsystem {value} has a row in distribution"
        es: "ninguna empresa del subsistema {value} tiene fila en distribution"
