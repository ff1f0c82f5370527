name: subsystems.demand
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: date-outside-year, max_value: 0}
    meta:
      rule: date-outside-year
      severity: error
      expects:
        en: Demand and dispatch are of the year settled.
        es: La demanda y el balance son del ejercicio liquidado.
      message:
        en: "date is {value}; expected a day of {year}"
        es: "la fecha es {value}; se esperaba un día de {year}"

  - type: expect_column_max_to_be_between
    kwargs: {column: demand-gap, max_value: 0}
    meta:
      rule: demand-coverage
      severity: error
      unless: [date-outside-year, demand.date, demand.hour, demand.hours]
      expects:
        en: The blocks cover every hour of the run.
        es: Los bloques cubren todas las horas liquidadas.
      message:
        en: "no block covers the {length} h from hour {first_hour} of {value}"
        es: "ningún bloque cubre {length} h desde la hora {first_hour} del {value}"

  - type: expect_column_max_to_be_between
    kwargs: {column: demand-overlap, max_value: 0}
    meta:
      rule: demand-coverage
      severity: error
      expects:
        en: No two blocks overlap.
        es: Los bloques no se solapan.
      message:
        en: "a block starts at hour {value} of {date}, before an earlier one has ended"
        es: "un bloque empieza en la hora {value} del {date}, antes de que termine otro anterior"

  - type: expect_column_max_to_be_between
    kwargs: {column: demand-past-month-end, max_value: 0}
    meta:
      rule: demand-coverage
      severity: error
      expects:
        en: A block ends in the month in which it starts.
        es: Cada bloque termina en el mes en que empieza.
      message:
        en: "the block from hour {hour} of {date} has {value} hours, and its month has {hours_left} left"
        es: "el bloque de la hora {hour} del {date} tiene {value} horas, y a su mes le quedan {hours_left}"

  - type: expect_column_max_to_be_between
    kwargs: {column: demand-lacks-subsystem, max_value: 0}
    meta:
      rule: demand-coverage
      severity: error
      unless: [date-outside-year, demand.date, demand.hour, composition-invalid, composition.party, composition.role]
      expects:
        en: Every block has every subsystem.
        es: Cada bloque tiene todos los subsistemas.
      message:
        en: "the block from hour {hour} of {date} has no row for {value}"
        es: "el bloque de la hora {hour} del {date} no tiene fila de {value}"

  - type: expect_column_max_to_be_between
    kwargs: {column: demand-hours-differ, max_value: 0}
    meta:
      rule: demand-coverage
      severity: error
      expects:
        en: The rows of a block agree on its hours.
        es: Las filas de un bloque coinciden en sus horas.
      message:
        en: "hours is {value}, and another row of the block from hour {hour} of {date} says {longest}"
        es: "hours es {value}, y otra fila del bloque de la hora {hour} del {date} dice {longest}"
