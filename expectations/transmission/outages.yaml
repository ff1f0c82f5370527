name: transmission.outages
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: outage-ends-before-start, max_value: 0}
    meta:
      rule: outage-ends-before-start
      severity: error
      expects:
        en: An outage ends no earlier than it starts.
        es: Una indisponibilidad no termina antes de empezar.
      message:
        en: "an outage of {asset_id} ends at {value}, before it starts at {started_at}"
        es: "una indisponibilidad de {asset_id} termina el {value}, antes de empezar el {started_at}"

  - type: expect_column_max_to_be_between
    kwargs: {column: outages-overlap, max_value: 0}
    meta:
      rule: outages-overlap
      severity: warning
      needs_clean: true
      expects:
        en: An asset's outages do not overlap.
        es: Las indisponibilidades de una instalación no se solapan.
      message:
        en: "an outage of {value} overlaps another; the time they share is counted once"
        es: "una indisponibilidad de {value} se solapa con otra; el tiempo común se computa una vez"

  - type: expect_column_max_to_be_between
    kwargs: {column: outage-ignored, max_value: 0}
    meta:
      rule: outage-ignored
      severity: warning
      needs_clean: true
      expects:
        en: Every outage counts.
        es: Todas las indisponibilidades computan.
      message:
        en: "an outage of {value} is not counted: it is excluded, outside the days in service of {data_year}, or on an asset that is not monitored"
        es: "una indisponibilidad de {value} no computa: está excluida, cae fuera de los días en servicio de {data_year} o es de una instalación no computable"

  - type: expect_column_max_to_be_between
    kwargs: {column: outages-absent, max_value: 0}
    meta:
      rule: outages-absent
      severity: warning
      needs_clean: true
      expects:
        en: A company with monitored assets had some outage.
        es: Una empresa con instalaciones computables tuvo alguna indisponibilidad.
      message:
        en: "{company} has no unavailable hours in {data_year} on any monitored asset ({monitored}); check that its outages were filed"
        es: "{company} no tiene horas de indisponibilidad en {data_year} en ninguna instalación computable ({monitored}); compruebe que se han declarado"
