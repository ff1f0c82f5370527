name: subsystems.demand
expectations:
  - type: unexpected_rows_expectation
    description: Demand and dispatch are of the year settled.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'date' AS column_name, date AS value, year
        FROM (SELECT _file, _line, date FROM {batch} UNION ALL SELECT _file, _line, date FROM dispatch), run
        WHERE date < year_start OR date > year_end
    meta:
      rule: date-outside-year
      description_es: La demanda y el balance son del ejercicio liquidado.
      message:
        en: "date is {value}; expected a day of {year}"
        es: "la fecha es {value}; se esperaba un día de {year}"

  - type: unexpected_rows_expectation
    description: The blocks cover every hour of the run.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- The end of the run counts as one more block, so that a gap before it is found too.
        -- Reads {batch} through the step blocks.
        WITH starts AS (
            SELECT block, hours, _file, _line FROM blocks
            UNION ALL
            SELECT
                hours_before(period_end) + hours_in_day(period_end) + 1, 1,
                (SELECT arg_max(_file, block) FROM blocks), (SELECT arg_max(_line, block) FROM blocks)
            FROM run
        ),
        gaps AS (
            SELECT
                *, coalesce(max(block + hours) OVER (ORDER BY block ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING), 1) AS gap
            FROM starts
            QUALIFY gap < block
        ),
        days AS (SELECT year_start + n::INTEGER AS day FROM run, range(366) AS numbers (n) WHERE year(day) = year)
        SELECT _file, _line, 'date' AS column_name, day AS value, gap - hours_before(day) AS first_hour, block - gap AS length
        FROM gaps
        JOIN days ON gap > hours_before(day) AND gap <= hours_before(day) + hours_in_day(day)
    meta:
      rule: demand-coverage
      check: demand-gap
      unless: [date-outside-year, demand.date, demand.hour, demand.hours]
      description_es: Los bloques cubren todas las horas liquidadas.
      message:
        en: "no block covers the {length} h from hour {first_hour} of {value}"
        es: "ningún bloque cubre {length} h desde la hora {first_hour} del {value}"

  - type: unexpected_rows_expectation
    description: No two blocks overlap.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step blocks.
        SELECT _file, _line, 'hour' AS column_name, hour AS value, date
        FROM blocks
        QUALIFY block < max(block + hours) OVER (ORDER BY block ROWS BETWEEN UNBOUNDED PRECEDING AND 1 PRECEDING)
    meta:
      rule: demand-coverage
      check: demand-overlap
      description_es: Los bloques no se solapan.
      message:
        en: "a block starts at hour {value} of {date}, before an earlier one has ended"
        es: "un bloque empieza en la hora {value} del {date}, antes de que termine otro anterior"

  - type: unexpected_rows_expectation
    description: A block ends in the month in which it starts.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step blocks.
        SELECT
            _file, _line, 'hours' AS column_name, hours AS value, date, hour,
            hours_before(last_day(date)) + hours_in_day(last_day(date)) + 1 - block AS hours_left
        FROM blocks
        WHERE hours > hours_left
    meta:
      rule: demand-coverage
      check: demand-past-month-end
      description_es: Cada bloque termina en el mes en que empieza.
      message:
        en: "the block from hour {hour} of {date} has {value} hours, and its month has {hours_left} left"
        es: "el bloque de la hora {hour} del {date} tiene {value} horas, y a su mes le quedan {hours_left}"

  - type: unexpected_rows_expectation
    description: Every block has every subsystem.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A row that names no known subsystem has been reported, and may be the missing one.
        WITH subsystems AS (SELECT party AS subsystem FROM parties WHERE role = 'subsystem'),
        misnamed AS (SELECT date, hour FROM {batch} ANTI JOIN subsystems USING (subsystem))
        SELECT _file, _line, 'subsystem' AS column_name, subsystem AS value, date, hour
        FROM (FROM blocks ANTI JOIN misnamed USING (date, hour) CROSS JOIN subsystems)
        ANTI JOIN {batch} USING (date, hour, subsystem)
    meta:
      rule: demand-coverage
      check: demand-lacks-subsystem
      unless: [date-outside-year, demand.date, demand.hour, composition-invalid, composition.party, composition.role]
      description_es: Cada bloque tiene todos los subsistemas.
      message:
        en: "the block from hour {hour} of {date} has no row for {value}"
        es: "el bloque de la hora {hour} del {date} no tiene fila de {value}"

  - type: unexpected_rows_expectation
    description: The rows of a block agree on its hours.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT d._file, d._line, 'hours' AS column_name, d.hours AS value, date, hour, b.hours AS longest
        FROM {batch} AS d
        JOIN blocks AS b USING (date, hour)
        WHERE d.hours <> b.hours
    meta:
      rule: demand-coverage
      check: demand-hours-differ
      description_es: Las filas de un bloque coinciden en sus horas.
      message:
        en: "hours is {value}, and another row of the block from hour {hour} of {date} says {longest}"
        es: "hours es {value}, y otra fila del bloque de la hora {hour} del {date} dice {longest}"
