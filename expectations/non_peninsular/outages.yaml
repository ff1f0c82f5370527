name: non-peninsular.outages
expectations:
  - type: unexpected_rows_expectation
    description: An outage ends no earlier than it starts.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT
            _file, _line, unit_id, start_date, start_hour,
            CASE WHEN end_date < start_date THEN 'end_date' ELSE 'end_hour' END AS column_name,
            CASE WHEN end_date < start_date THEN end_date::VARCHAR ELSE end_hour::VARCHAR END AS value
        FROM {batch}
        WHERE end_date < start_date OR (end_date = start_date AND end_hour < start_hour)
    meta:
      rule: dates-reversed
      check: outage-reversed
      description_es: Una indisponibilidad no termina antes de empezar.
      message:
        en: "an outage of {unit_id} ends ({column_name} {value}) before it starts, in hour {start_hour} of {start_date}"
        es: "una indisponibilidad de {unit_id} termina ({column_name} {value}) antes de empezar, en la hora {start_hour} del {start_date}"

  - type: unexpected_rows_expectation
    description: An outage takes at most the net power.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT o._file, o._line, 'unavailable_mw' AS column_name, o.unavailable_mw AS value, o.unit_id, u.net_mw
        FROM {batch} AS o
        JOIN (SELECT unit_id, max(net_mw) AS net_mw FROM units GROUP BY unit_id) AS u USING (unit_id)
        WHERE o.unavailable_mw > u.net_mw
    meta:
      rule: power-out-of-range
      check: unavailable-above-net
      description_es: Una indisponibilidad no supera la potencia neta.
      message:
        en: "{unit_id} loses {value} MW; expected at most its net power, {net_mw} MW"
        es: "{unit_id} pierde {value} MW; se esperaba como máximo su potencia neta, {net_mw} MW"

  - type: unexpected_rows_expectation
    description: A unit is given by the hour or by intervals, not both.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT o._file, o._line, 'unit_id' AS column_name, o.unit_id AS value
        FROM {batch} AS o
        SEMI JOIN availability_days USING (unit_id)
    meta:
      rule: availability-both-forms
      description_es: Un grupo figura por horas o por intervalos, no de ambas formas.
      message:
        en: "{value} is also in availability.csv; keep it in one of the two"
        es: "{value} figura también en availability.csv; déjelo solo en uno de los dos"

  - type: unexpected_rows_expectation
    description: Overlapping outages add up to the net power at most.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step outage_spans.
        SELECT o._file, o._line, 'unit_id' AS column_name, o.unit_id AS value, o.company, max(s.declared_mw) AS declared_mw
        FROM outage_spans AS o
        JOIN outage_stretches AS s ON s.unit_id = o.unit_id AND s.first_hour BETWEEN o.first_hour AND o.last_hour
        WHERE s.declared_mw > s.unavailable_mw
        GROUP BY ALL
    meta:
      rule: outage-overlap
      needs_clean: true
      description_es: Las indisponibilidades solapadas no suman más que la potencia neta.
      message:
        en: "overlapping outages of {value} add up to {declared_mw} MW; no more than its net power is counted"
        es: "las indisponibilidades solapadas de {value} suman {declared_mw} MW; solo cuenta su potencia neta"
