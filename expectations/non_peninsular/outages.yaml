name: non-peninsular.outages
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: outage-reversed, max_value: 0}
    meta:
      rule: dates-reversed
      severity: error
      expects:
        en: An outage ends no earlier than it starts.
        es: Una indisponibilidad no termina antes de empezar.
      message:
        en: "an outage of {unit_id} ends ({column_name} {value}) before it starts, in hour {start_hour} of {start_date}"
        es: "una indisponibilidad de {unit_id} termina ({column_name} {value}) antes de empezar, en la hora {start_hour} del {start_date}"

  - type: expect_column_max_to_be_between
    kwargs: {column: unavailable-above-net, max_value: 0}
    meta:
      rule: power-out-of-range
      severity: error
      expects:
        en: An outage takes at most the net power.
        es: Una indisponibilidad no supera la potencia neta.
      message:
        en: "{unit_id} loses {value} MW; expected at most its net power, {net_mw} MW"
        es: "{unit_id} pierde {value} MW; se esperaba como máximo su potencia neta, {net_mw} MW"

  - type: expect_column_max_to_be_between
    kwargs: {column: availability-both-forms, max_value: 0}
    meta:
      rule: availability-both-forms
      severity: error
      expects:
        en: A unit is given by the hour or by intervals, not both.
        es: Un grupo figura por horas o por intervalos, no de ambas formas.
      message:
        en: "{value} is also in availability.csv; keep it in one of the two"
        es: "{value} figura también en availability.csv; déjelo solo en uno de los dos"

  - type: expect_column_max_to_be_between
    kwargs: {column: outage-overlap, max_value: 0}
    meta:
      rule: outage-overlap
      severity: warning
      needs_clean: true
      expects:
        en: Overlapping outages add up to the net power at most.
        es: Las indisponibilidades solapadas no suman más que la potencia neta.
      message:
        en: "overlapping outages of {value} add up to {declared_mw} MW; no more than its net power is counted"
        es: "las indisponibilidades solapadas de {value} suman {declared_mw} MW; solo cuenta su potencia neta"
