name: non-peninsular.availability
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: available-above-net, max_value: 0}
    meta:
      rule: power-out-of-range
      severity: error
      expects:
        en: Available plus limited power is at most the net power.
        es: La potencia disponible más la limitada no supera la neta.
      message:
        en: "{unit_id} has {value} MW available and {limited_mw} MW limited; expected at most {net_mw} MW in all"
        es: "{unit_id} tiene {value} MW disponibles y {limited_mw} MW limitados; se esperaban {net_mw} MW como máximo en total"

  - type: expect_column_max_to_be_between
    kwargs: {column: availability-missing, max_value: 0}
    meta:
      rule: availability-missing
      severity: error
      expects:
        en: Every unit's availability is known.
        es: Se conoce la disponibilidad de todos los grupos.
      message:
        en: "{value} is not in availability.csv, and there is no outages.csv (a header alone says that no unit was out)"
        es: "{value} no figura en availability.csv y no hay outages.csv (basta la cabecera para indicar que no hubo indisponibilidades)"

  - type: expect_column_max_to_be_between
    kwargs: {column: availability-gap, max_value: 0}
    meta:
      rule: availability-gap
      severity: error
      expects:
        en: A unit given by the hour has every hour of the run.
        es: Un grupo con datos horarios tiene todas las horas liquidadas.
      message:
        en: "{value} lacks {hours} of the run's hours; the first is hour {first_hour} of {first_date}"
        es: "a {value} le faltan {hours} de las horas liquidadas; la primera es la hora {first_hour} del {first_date}"

  - type: expect_column_max_to_be_between
    kwargs: {column: limit-not-excused, max_value: 0}
    meta:
      rule: limit-not-excused
      severity: warning
      expects:
        en: Authorised limits fall in hours in which the law excuses them.
        es: Las limitaciones autorizadas caen en horas en que la norma las excusa.
      message:
        en: "{unit_id} has an authorised limit before {limits_excused_from}; it counts as an outage"
        es: "{unit_id} tiene una limitación autorizada antes del {limits_excused_from}; cuenta como indisponibilidad"

  - type: expect_column_max_to_be_between
    kwargs: {column: rows-outside-life, max_value: 0}
    meta:
      rule: rows-outside-life
      severity: warning
      unless: [dates-reversed]
      expects:
        en: Availability lies within each unit's life hours in the year.
        es: La disponibilidad cae dentro de las horas de vida de cada grupo en el año.
      message:
        en: "{value} is outside the life hours of {unit_id} in this year; the row is not used"
        es: "el {value} queda fuera de las horas de vida de {unit_id} en este año; la fila no se usa"
