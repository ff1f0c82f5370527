name: non-peninsular.transfers
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: transfer-outside-life, max_value: 0}
    meta:
      rule: transfer-outside-life
      severity: error
      expects:
        en: A transfer takes effect on one of the unit's life days in the year, other than the first.
        es: Un cambio de titular surte efecto en un día de vida del grupo en el ejercicio que no sea el primero.
      message:
        en: "{unit_id} cannot change hands on {value}; expected a day of this year within its life ({life_start} to {life_end}), after the first. Whoever holds it on that first day goes in units.csv"
        es: "{unit_id} no puede cambiar de titular el {value}; se esperaba un día de este ejercicio dentro de su vida útil ({life_start} a {life_end}), posterior al primero. El titular de ese primer día va en units.csv"

  - type: expect_column_max_to_be_between
    kwargs: {column: transfer-same-company, max_value: 0}
    meta:
      rule: transfer-same-company
      severity: error
      unless: [transfers.date]
      expects:
        en: A transfer names a company that did not hold the unit the day before.
        es: Un cambio de titular cita a una empresa que no tenía el grupo el día anterior.
      message:
        en: "{value} already holds {unit_id} before {date}; units.csv names the year's first holder, and this row the next one"
        es: "{value} ya es titular de {unit_id} antes del {date}; en units.csv va el primer titular del ejercicio, y en esta fila, el siguiente"

  - type: expect_column_max_to_be_between
    kwargs: {column: transfer-mid-month, max_value: 0}
    meta:
      rule: transfer-mid-month
      severity: error
      expects:
        en: Where variable costs are settled, a transfer takes effect on the 1st of a month.
        es: Si se liquidan los costes variables, un cambio de titular surte efecto el día 1 de un mes.
      message:
        en: "{unit_id} changes hands on {value}, but fuel and accounts come by the month; give the 1st from which the buyer is settled"
        es: "{unit_id} cambia de titular el {value}, pero el combustible y las cuentas son mensuales; indique el día 1 desde el que se liquida al comprador"
