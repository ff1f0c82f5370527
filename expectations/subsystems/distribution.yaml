name: subsystems.distribution
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: distribution-data-missing, max_value: 0}
    meta:
      rule: distribution-data-missing
      severity: error
      unless: [composition-invalid, composition.party, composition.role, composition.company]
      expects:
        en: Every subsystem has distribution standards.
        es: Cada subsistema tiene estándares de distribución.
      message:
        en: "no company of the subsystem {value} has a row in distribution"
        es: "ninguna empresa del subsistema {value} tiene fila en distribution"
