name: non-peninsular.transfers
expectations:
  - type: unexpected_rows_expectation
    description: A transfer takes effect on one of the unit's life days in the year, other than the first.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- The first holder keeps at least the unit's first life day in the year.
        SELECT t._file, t._line, 'date' AS column_name, t.date AS value, t.unit_id, u.life_start, u.life_end
        FROM {batch} AS t
        JOIN unit_lives AS u USING (unit_id)
        WHERE u.life_start <= u.life_end AND (t.date <= u.first_day OR t.date > u.last_day)
    meta:
      rule: transfer-outside-life
      description_es: Un cambio de titular surte efecto en un día de vida del grupo en el ejercicio que no sea el primero.
      message:
        en: "{unit_id} cannot change hands on {value}; expected a day of this year within its life ({life_start} to {life_end}), after the first. Whoever holds it on that first day goes in units.csv"
        es: "{unit_id} no puede cambiar de titular el {value}; se esperaba un día de este ejercicio dentro de su vida útil ({life_start} a {life_end}), posterior al primero. El titular de ese primer día va en units.csv"

  - type: unexpected_rows_expectation
    description: A transfer names a company that did not hold the unit the day before.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT t._file, t._line, 'company' AS column_name, t.company AS value, t.unit_id, t.date
        FROM {batch} AS t
        JOIN units AS u USING (unit_id)
        ASOF LEFT JOIN {batch} AS earlier ON earlier.unit_id = t.unit_id AND earlier.date < t.date
        WHERE t.company = CASE WHEN earlier.date IS NULL THEN u.company ELSE earlier.company END
    meta:
      rule: transfer-same-company
      unless: [transfers.date]
      description_es: Un cambio de titular cita a una empresa que no tenía el grupo el día anterior.
      message:
        en: "{value} already holds {unit_id} before {date}; units.csv names the year's first holder, and this row the next one"
        es: "{value} ya es titular de {unit_id} antes del {date}; en units.csv va el primer titular del ejercicio, y en esta fila, el siguiente"

  - type: unexpected_rows_expectation
    description: Where variable costs are settled, a transfer takes effect on the 1st of a month.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- P5: fuel and accounts come by the month.
        SELECT t._file, t._line, 'date' AS column_name, t.date AS value, t.unit_id
        FROM {batch} AS t
        CROSS JOIN given
        WHERE given.production AND day(t.date) <> 1
    meta:
      rule: transfer-mid-month
      description_es: Si se liquidan los costes variables, un cambio de titular surte efecto el día 1 de un mes.
      message:
        en: "{unit_id} changes hands on {value}, but fuel and accounts come by the month; give the 1st from which the buyer is settled"
        es: "{unit_id} cambia de titular el {value}, pero el combustible y las cuentas son mensuales; indique el día 1 desde el que se liquida al comprador"
