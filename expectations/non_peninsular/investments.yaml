name: non-peninsular.investments
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: investment-start-invalid, max_value: 0}
    meta:
      rule: investment-start-invalid
      severity: error
      expects:
        en: An investment starts on the 1st of a month or, if legacy, before the decree.
        es: Una inversión empieza el día 1 o, si es del régimen anterior, antes del real decreto.
      message:
        en: "{investment_id} starts on {value}; expected the 1st of a month or, if legacy, a date up to {legacy_started_by}"
        es: "{investment_id} empieza el {value}; se esperaba el día 1 de un mes o, en el régimen anterior, una fecha hasta el {legacy_started_by}"

  - type: expect_column_max_to_be_between
    kwargs: {column: investment-outside-life, max_value: 0}
    meta:
      rule: investment-outside-life
      severity: error
      unless: [units.fixed_annuity_eur, units.investment_annuity_eur]
      expects:
        en: An investment lies within its unit's life.
        es: Una inversión queda dentro de la vida de su grupo.
      message:
        en: "{investment_id} runs from {value} to {last_day}, outside the life of {unit_id} ({life_start} to {life_end})"
        es: "{investment_id} va del {value} al {last_day}, fuera de la vida de {unit_id} (del {life_start} al {life_end})"

  - type: expect_column_max_to_be_between
    kwargs: {column: investments-ignored, max_value: 0}
    meta:
      rule: investments-ignored
      severity: warning
      expects:
        en: A unit with a given annuity has no investment rows.
        es: Un grupo con anualidad aportada no tiene filas de inversión.
      message:
        en: "{value} is not used, because the annuity of {unit_id} is given"
        es: "{value} no se usa, porque se aportó la anualidad de {unit_id}"

  - type: expect_column_max_to_be_between
    kwargs: {column: investment-missing, max_value: 0}
    meta:
      rule: investment-missing
      severity: warning
      unless: [units.fixed_annuity_eur, units.investment_annuity_eur, investments.unit_id]
      expects:
        en: A unit young enough to be amortising has an annuity or an investment.
        es: Un grupo aún en amortización tiene anualidad o inversiones.
      message:
        en: "{value} started on {life_start} and has no annuity or investment, so it earns fixed O&M alone"
        es: "{value} empezó el {life_start} y no tiene anualidad ni inversiones, así que solo cobra O&M fijo"
