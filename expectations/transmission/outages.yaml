name: transmission.outages
expectations:
  - type: expect_column_pair_values_a_to_be_greater_than_b
    description: An outage ends no earlier than it starts.
    severity: critical
    kwargs:
      column_A: ended_at
      column_B: started_at
      or_equal: true
      ignore_row_if: either_value_is_missing
    meta:
      rule: outage-ends-before-start
      description_es: Una indisponibilidad no termina antes de empezar.
      message:
        en: "an outage of {asset_id} ends at {value}, before it starts at {started_at}"
        es: "una indisponibilidad de {asset_id} termina el {value}, antes de empezar el {started_at}"

  - type: unexpected_rows_expectation
    description: An asset's outages do not overlap.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step merged_outages.
        SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value, company FROM merged_outages WHERE is_overlapping
    meta:
      rule: outages-overlap
      needs_clean: true
      description_es: Las indisponibilidades de una instalación no se solapan.
      message:
        en: "an outage of {value} overlaps another; the time they share is counted once"
        es: "una indisponibilidad de {value} se solapa con otra; el tiempo común se computa una vez"

  - type: unexpected_rows_expectation
    description: Every outage counts.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step outage_spans.
        SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value, company, data_year
        FROM outage_spans
        CROSS JOIN period
        WHERE NOT is_counted
    meta:
      rule: outage-ignored
      needs_clean: true
      description_es: Todas las indisponibilidades computan.
      message:
        en: "an outage of {value} is not counted: it is excluded, outside the days in service of {data_year}, or on an asset that is not monitored"
        es: "una indisponibilidad de {value} no computa: está excluida, cae fuera de los días en servicio de {data_year} o es de una instalación no computable"

  - type: unexpected_rows_expectation
    description: A company with monitored assets had some outage.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step asset_availability.
        SELECT company, company AS value, count(*) AS monitored, data_year
        FROM asset_availability
        CROSS JOIN period
        GROUP BY company, data_year
        HAVING sum(seconds_out) = 0
    meta:
      rule: outages-absent
      needs_clean: true
      doubts_money: true
      description_es: Una empresa con instalaciones computables tuvo alguna indisponibilidad.
      message:
        en: "{company} has no unavailable hours in {data_year} on any monitored asset ({monitored}); check that its outages were filed"
        es: "{company} no tiene horas de indisponibilidad en {data_year} en ninguna instalación computable ({monitored}); compruebe que se han declarado"
