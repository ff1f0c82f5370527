name: non-peninsular.units
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: type-wrong-territory, max_value: 0}
    meta:
      rule: type-wrong-territory
      severity: error
      expects:
        en: A unit's type is one of its territory.
        es: La instalación tipo de un grupo es de su territorio.
      message:
        en: "{unit_id} is in {territory}, but {value} is a type of {zone}"
        es: "{unit_id} está en {territory}, pero {value} es una instalación tipo de {zone}"

  - type: expect_column_max_to_be_between
    kwargs: {column: type-values-missing, max_value: 0}
    meta:
      rule: type-values-missing
      severity: error
      expects:
        en: A unit with no type gives the values that a type would supply.
        es: Un grupo sin instalación tipo aporta los valores que esta daría.
      message:
        en: "{unit_id} has no type_code, so it needs standard_hours, and om_eur_per_mw or fixed_annuity_eur"
        es: "{unit_id} no tiene type_code, así que necesita standard_hours, y om_eur_per_mw o fixed_annuity_eur"

  - type: expect_column_max_to_be_between
    kwargs: {column: legal-value-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      unless: [units.om_eur_per_mw, units.standard_hours, units.fixed_annuity_eur]
      expects:
        en: Every legal value that a unit needs is published for the year.
        es: Todo valor legal que un grupo necesita está publicado para el ejercicio.
      message:
        en: "{wanted} has no value for {value} in this year; supply it with --parameters or, for O&M and standard hours, in units.csv"
        es: "{wanted} no tiene valor para {value} en este ejercicio; apórtelo con --parameters o, para O&M y horas estándar, en units.csv"

  - type: expect_column_max_to_be_between
    kwargs: {column: life-reversed, max_value: 0}
    meta:
      rule: dates-reversed
      severity: error
      expects:
        en: A unit's life ends on or after the day it starts.
        es: La vida de un grupo no termina antes de empezar.
      message:
        en: "{unit_id} ends on {value}, before it starts on {life_start}"
        es: "{unit_id} termina el {value}, antes de empezar el {life_start}"

  - type: expect_column_max_to_be_between
    kwargs: {column: annuity-conflict, max_value: 0}
    meta:
      rule: annuity-conflict
      severity: error
      expects:
        en: A given CF comes alone.
        es: Una CF aportada no lleva otros componentes.
      message:
        en: "{unit_id} gives fixed_annuity_eur, so investment_annuity_eur and om_forfeited must be empty"
        es: "{unit_id} aporta fixed_annuity_eur, así que investment_annuity_eur y om_forfeited deben quedar vacíos"

  - type: expect_column_max_to_be_between
    kwargs: {column: provisional-fixed-om, max_value: 0}
    meta:
      rule: parameter-provisional
      severity: warning
      expects:
        en: No provisional value of fixed O&M is used.
        es: No se usa ningún valor provisional de O&M fijo.
      message:
        en: "the fixed O&M of {type_code}, {value} EUR/MW, is carried over from the previous regulatory period"
        es: "el O&M fijo de {type_code}, {value} EUR/MW, se prorroga del periodo regulatorio anterior"

  - type: expect_column_max_to_be_between
    kwargs: {column: year-transitional, max_value: 0}
    meta:
      rule: year-transitional
      severity: warning
      expects:
        en: The decree was in force for the whole year.
        es: El real decreto estuvo en vigor todo el año.
      message:
        en: "the decree took effect on {decree_in_force_from}; a run of {value} treats the whole year alike and serves only to check annuities"
        es: "el real decreto entró en vigor el {decree_in_force_from}; liquidar {value} trata igual todo el año y solo sirve para comprobar anualidades"

  - type: expect_column_max_to_be_between
    kwargs: {column: unavailability-high, max_value: 0}
    meta:
      rule: unavailability-high
      severity: warning
      needs_clean: true
      expects:
        en: No unit is out for more than the threshold of art. 29.3.
        es: Ningún grupo supera el umbral de indisponibilidad del art. 29.3.
      message:
        en: "{value} was out for {unavailable_hours} of its {life_hours} hours, above the threshold"
        es: "{value} estuvo indisponible {unavailable_hours} de sus {life_hours} horas, por encima del umbral"

  - type: expect_column_max_to_be_between
    kwargs: {column: forfeit-not-applied, max_value: 0}
    meta:
      rule: forfeit-not-applied
      severity: warning
      needs_clean: true
      expects:
        en: A unit above the threshold forfeits its fixed O&M.
        es: Un grupo que supera el umbral pierde su O&M fijo.
      message:
        en: "{value} is above the threshold, but keeps its fixed O&M because its annuity or om_forfeited was given"
        es: "{value} supera el umbral, pero conserva su O&M fijo porque se aportó su anualidad u om_forfeited"

  - type: expect_column_max_to_be_between
    kwargs: {column: power-outside-type, max_value: 0}
    meta:
      rule: power-outside-type
      severity: warning
      expects:
        en: A unit's net power lies in its type's band.
        es: La potencia neta de un grupo está en el tramo de su instalación tipo.
      message:
        en: "{unit_id} has {value} MW, outside the band of {type_code} ({mw_min}..{mw_max} MW)"
        es: "{unit_id} tiene {value} MW, fuera del tramo de {type_code} ({mw_min}..{mw_max} MW)"

  - type: expect_column_max_to_be_between
    kwargs: {column: emission-input-missing, max_value: 0}
    meta:
      rule: emission-input-missing
      severity: error
      expects:
        en: A unit that generated has the values that its emission rights need.
        es: Un grupo que generó tiene los valores que requieren sus derechos de emisión.
      message:
        en: "{unit_id} generated, so its emission rights need {column_name}"
        es: "{unit_id} generó, así que sus derechos de emisión necesitan {column_name}"

  - type: expect_column_max_to_be_between
    kwargs: {column: co2-price-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: The price of an allowance is given if a unit emitted.
        es: Se aporta el precio del derecho de emisión si algún grupo emitió.
      message:
        en: "{unit_id} emitted, and {value} has no value; give it in parameters.csv"
        es: "{unit_id} emitió y {value} no tiene valor; indíquelo en parameters.csv"

  - type: expect_column_max_to_be_between
    kwargs: {column: cor-p-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: The class of a unit that emitted has its factor Cor_p for the year.
        es: La clase de un grupo que emitió tiene su factor Cor_p en el ejercicio.
      message:
        en: "co2_correlation.cor_p has no value for {value} in this year; give it with --parameters"
        es: "co2_correlation.cor_p no tiene valor para {value} en este ejercicio; indíquelo con --parameters"

  - type: expect_column_max_to_be_between
    kwargs: {column: standard-hours-missing, max_value: 0}
    meta:
      rule: type-values-missing
      severity: error
      expects:
        en: A unit whose type has no standard hours gives its own.
        es: Un grupo cuya instalación tipo no tiene horas estándar aporta las suyas.
      message:
        en: "no standard hours are published for {type_code}, so {unit_id} needs its own standard_hours"
        es: "no hay horas estándar publicadas para la {type_code}, así que {unit_id} necesita sus propias standard_hours"
