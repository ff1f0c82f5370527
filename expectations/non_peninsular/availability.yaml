name: non-peninsular.availability
expectations:
  - type: unexpected_rows_expectation
    description: Available plus limited power is at most the net power.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT a._file, a._line, 'available_mw' AS column_name, a.available_mw AS value, a.limited_mw, a.unit_id, u.net_mw
        FROM {batch} AS a
        JOIN (SELECT unit_id, max(net_mw) AS net_mw FROM units GROUP BY unit_id) AS u USING (unit_id)
        WHERE a.available_mw > u.net_mw - a.limited_mw
    meta:
      rule: power-out-of-range
      check: available-above-net
      description_es: La potencia disponible más la limitada no supera la neta.
      message:
        en: "{unit_id} has {value} MW available and {limited_mw} MW limited; expected at most {net_mw} MW in all"
        es: "{unit_id} tiene {value} MW disponibles y {limited_mw} MW limitados; se esperaban {net_mw} MW como máximo en total"

  - type: unexpected_rows_expectation
    description: Every unit's availability is known.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Silence means full availability only where there is a table of outages to be silent in.
        -- Reads {batch} through the step availability_days.
        SELECT u._file, u._line, 'unit_id' AS column_name, u.unit_id AS value
        FROM unit_lives AS u
        ANTI JOIN availability_days USING (unit_id)
        CROSS JOIN given
        WHERE u.run_last_hour > 0 AND NOT given.outages
    meta:
      rule: availability-missing
      description_es: Se conoce la disponibilidad de todos los grupos.
      message:
        en: "{value} is not in availability.csv, and there is no outages.csv (a header alone says that no unit was out)"
        es: "{value} no figura en availability.csv y no hay outages.csv (basta la cabecera para indicar que no hubo indisponibilidades)"

  - type: unexpected_rows_expectation
    description: A unit given by the hour has every hour of the run.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- One row per unit, at its first missing hour. Rows whose key could not be read may be the missing ones.
        -- Reads {batch} through the step availability_days.
        WITH listed AS (
            SELECT unit_id, min(_file) AS _file, sum(CASE WHEN date IS NULL THEN row_count ELSE rows_without_hour END) AS unplaced
            FROM availability_days
            GROUP BY unit_id
        ),
        calendar AS (
            SELECT year_start + day::INTEGER AS date, hours_in_day(date) AS hours FROM run CROSS JOIN range(366) AS days (day)
        ),
        gaps AS (
            SELECT
                u.unit_id, c.date, coalesce(d._file, l._file) AS _file, d._line, l.unplaced,
                hour_bits(1, c.hours) & ~coalesce(d.hours_given, 0) AS absent
            FROM (SELECT DISTINCT unit_id, first_day, run_last_day FROM unit_lives) AS u
            JOIN listed AS l USING (unit_id)
            JOIN calendar AS c ON c.date BETWEEN u.first_day AND u.run_last_day
            LEFT JOIN availability_days AS d ON d.unit_id = u.unit_id AND d.date = c.date
            WHERE absent <> 0
        )
        SELECT
            arg_min(_file, date) AS _file, arg_min(_line, date) AS _line, 'unit_id' AS column_name, unit_id AS value,
            sum(bit_count(absent)) AS hours, min(date) AS first_date, arg_min(bit_count((absent & -absent) - 1), date) AS first_hour
        FROM gaps
        GROUP BY unit_id
        HAVING hours > any_value(unplaced) + (SELECT coalesce(sum(row_count), 0) FROM availability_days WHERE unit_id IS NULL)
    meta:
      rule: availability-gap
      description_es: Un grupo con datos horarios tiene todas las horas liquidadas.
      message:
        en: "{value} lacks {hours} of the run's hours; the first is hour {first_hour} of {first_date}"
        es: "a {value} le faltan {hours} de las horas liquidadas; la primera es la hora {first_hour} del {first_date}"

  - type: unexpected_rows_expectation
    description: Authorised limits fall in hours in which the law excuses them.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- RD 647/2020.
        WITH days AS (
            SELECT unit_id, d.date, u.company, limits_excused_from
            FROM availability_days AS d
            JOIN unit_lives AS u USING (unit_id)
            CROSS JOIN constants
            WHERE d.limited_mwh > 0 AND d.date < limits_excused_from AND d.date BETWEEN u.first_day AND u.run_last_day
        )
        SELECT _file, _line, 'cause' AS column_name, cause AS value, company, unit_id, limits_excused_from
        FROM outage_spans
        CROSS JOIN constants
        WHERE cause = 'authorised_limit'
        UNION ALL
        SELECT a._file, a._line, 'limited_mw', a.limited_mw::VARCHAR, company, unit_id, limits_excused_from
        FROM {batch} AS a
        JOIN days USING (unit_id, date)
        WHERE a.limited_mw > 0
    meta:
      rule: limit-not-excused
      description_es: Las limitaciones autorizadas caen en horas en que la norma las excusa.
      message:
        en: "{unit_id} has an authorised limit before {limits_excused_from}; it counts as an outage"
        es: "{unit_id} tiene una limitación autorizada antes del {limits_excused_from}; cuenta como indisponibilidad"

  - type: unexpected_rows_expectation
    description: Availability lies within each unit's life hours in the year.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        WITH days AS (
            SELECT unit_id, d.date, u.company
            FROM availability_days AS d
            JOIN unit_lives AS u USING (unit_id)
            WHERE d.date < u.first_day OR d.date > u.last_day
        )
        SELECT a._file, a._line, 'date' AS column_name, date AS value, days.company, unit_id
        FROM {batch} AS a
        JOIN days USING (unit_id, date)
        UNION ALL
        SELECT o._file, o._line, 'start_date', o.start_date, u.company, unit_id
        FROM outages AS o
        JOIN unit_lives AS u USING (unit_id)
        WHERE o.start_date <= o.end_date AND (u.first_day > u.last_day OR o.end_date < u.first_day OR o.start_date > u.last_day)
    meta:
      rule: rows-outside-life
      unless: [dates-reversed]
      description_es: La disponibilidad cae dentro de las horas de vida de cada grupo en el año.
      message:
        en: "{value} is outside the life hours of {unit_id} in this year; the row is not used"
        es: "el {value} queda fuera de las horas de vida de {unit_id} en este año; la fila no se usa"
