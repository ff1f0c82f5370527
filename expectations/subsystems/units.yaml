name: subsystems.units
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: minimum-above-installed, max_value: 0}
    meta:
      rule: value-invalid
      severity: error
      expects:
        en: A plant's technical minimum is within its installed power.
        es: El mínimo técnico de una central no supera su potencia instalada.
      message:
        en: "{unit_id} has a technical minimum of {value} MW; expected at most its installed {installed_mw} MW"
        es: "{unit_id} tiene un mínimo técnico de {value} MW; se esperaban como máximo sus {installed_mw} MW instalados"

  - type: expect_column_max_to_be_between
    kwargs: {column: unit-without-owner, max_value: 0}
    meta:
      rule: ownership-invalid
      severity: error
      unless: [unit_owners.unit_id]
      expects:
        en: Every unit has an owner.
        es: Toda instalación tiene titular.
      message:
        en: "{value} has no row in unit_owners; expected at least one"
        es: "{value} no tiene filas en unit_owners; se esperaba al menos una"

  - type: expect_column_max_to_be_between
    kwargs: {column: unit-above-whole, max_value: 0}
    meta:
      rule: ownership-invalid
      severity: error
      expects:
        en: A unit's shares add up to 100 % at most.
        es: Las participaciones en una instalación suman el 100 % como máximo.
      message:
        en: "the shares of {unit_id} add up to {value} %; expected 100 at most"
        es: "las participaciones en {unit_id} suman el {value} %; se esperaba 100 como máximo"

  - type: expect_column_max_to_be_between
    kwargs: {column: producer-holds-autogenerator, max_value: 0}
    meta:
      rule: ownership-invalid
      severity: error
      unless: [composition-invalid]
      expects:
        en: Only subsystems buy from autogenerators.
        es: Solo los subsistemas compran a autogeneradores.
      message:
        en: "the autogenerator {unit_id} sells to {value}, of the producer {party}; annex II.2 has no term to repay that"
        es: "el autogenerador {unit_id} vende a {value}, de la productora {party}; el anexo II.2 no prevé su reembolso"

  - type: expect_column_max_to_be_between
    kwargs: {column: ownership-incomplete, max_value: 0}
    meta:
      rule: ownership-incomplete
      severity: warning
      unless: [unit_owners.unit_id, unit_owners.share_pct]
      expects:
        en: A unit's shares add up to 100 %.
        es: Las participaciones en una instalación suman el 100 %.
      message:
        en: "the shares of {unit_id} add up to {value} %; the rest of its energy and cost stays outside the system"
        es: "las participaciones en {unit_id} suman el {value} %; el resto de su energía y de su coste queda fuera del sistema"
