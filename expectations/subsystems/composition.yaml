name: subsystems.composition
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: party-with-two-roles, max_value: 0}
    meta:
      rule: composition-invalid
      severity: error
      expects:
        en: A party has one role.
        es: Cada parte tiene una sola función.
      message:
        en: "{party} is a {value} here and not on an earlier line; a party is a subsystem or a producer"
        es: "{party} figura aquí como {value} y no así en una línea anterior; solo puede ser subsistema o productora"

  - type: expect_column_max_to_be_between
    kwargs: {column: company-above-whole, max_value: 0}
    meta:
      rule: composition-invalid
      severity: error
      expects:
        en: A company's shares add up to 100 % at most.
        es: Las participaciones de una empresa suman el 100 % como máximo.
      message:
        en: "the shares of {member} add up to {value} %; expected 100 at most"
        es: "las participaciones de {member} suman el {value} %; se esperaba 100 como máximo"

  - type: expect_column_max_to_be_between
    kwargs: {column: too-few-subsystems, max_value: 0}
    meta:
      rule: composition-invalid
      severity: error
      unless: [composition.party, composition.role]
      expects:
        en: There are two subsystems or more.
        es: Hay al menos dos subsistemas.
      message:
        en: "the number of subsystems is {value}; expected two or more"
        es: "el número de subsistemas es {value}; se esperaban al menos dos"

  - type: expect_column_max_to_be_between
    kwargs: {column: company-unknown, max_value: 0}
    meta:
      rule: reference-unknown
      severity: error
      unless: [composition-invalid, composition.company]
      expects:
        en: Every company is in the composition.
        es: Toda empresa figura en la composición.
      message:
        en: "company is '{value}', which the composition does not list"
        es: "la empresa '{value}' no figura en la composición"

  - type: expect_column_max_to_be_between
    kwargs: {column: party-unknown, max_value: 0}
    meta:
      rule: reference-unknown
      severity: error
      unless: [composition-invalid, composition.party, composition.role]
      expects:
        en: Every subsystem and producer is in the composition.
        es: Todo subsistema y toda productora figuran en la composición.
      message:
        en: "{column_name} is '{value}', which the composition does not list as such"
        es: "{column_name} es '{value}', que no figura como tal en la composición"

  - type: expect_column_max_to_be_between
    kwargs: {column: composition-given, max_value: 0}
    meta:
      rule: parameter-overridden
      severity: warning
      expects:
        en: The composition is that of annexes I.1 and II.1.
        es: La composición es la de los anexos I.1 y II.1.
      message:
        en: "the composition given replaces that of annexes I.1 and II.1"
        es: "la composición aportada sustituye a la de los anexos I.1 y II.1"
