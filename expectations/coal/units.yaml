name: coal.units
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: unit-id-clash, max_value: 0}
    meta:
      rule: id-clash
      severity: error
      expects:
        en: No unit has a plant's id, or a slash in its own.
        es: Ningún grupo lleva el código de una central ni una barra en el suyo.
      message:
        en: "the unit '{value}' has a plant's id or holds '/'; rename it"
        es: "el grupo '{value}' lleva el código de una central o contiene '/'; cámbielo"

  - type: expect_column_max_to_be_between
    kwargs: {column: co2-cost-missing, max_value: 0}
    meta:
      rule: co2-cost-missing
      severity: error
      unless: [plants.free_allocation_t]
      expects:
        en: In a year of free allowances, each plant gives its allocation, or each of its units its CO2 cost.
        es: En un año con derechos gratuitos, cada central aporta su asignación, o cada uno de sus grupos su coste de CO2.
      message:
        en: "allowances were free in {year}; give free_allocation_t for {plant}, 0 included, or co2_cost_eur_mwh for {unit}"
        es: "en {year} había derechos gratuitos; indique free_allocation_t de {plant}, aunque sea 0, o co2_cost_eur_mwh de {unit}"

  - type: expect_column_max_to_be_between
    kwargs: {column: production-without-fuel, max_value: 0}
    meta:
      rule: production-without-fuel
      severity: error
      expects:
        en: A unit that produced has burnt fuel.
        es: Un grupo que ha producido ha consumido combustible.
      message:
        en: "{value} produced {epc_mwh} MWh up to {cutoff_date}, and has no fuel burnt by then"
        es: "{value} produjo {epc_mwh} MWh hasta el {cutoff_date} y no tiene consumo de combustible hasta esa fecha"

  - type: expect_column_max_to_be_between
    kwargs: {column: specific-consumption-high, max_value: 0}
    meta:
      rule: specific-consumption-high
      severity: warning
      needs_clean: true
      expects:
        en: Specific consumption is not above its reference (annex I.9.a).
        es: El consumo específico no supera el de referencia (anexo I.9.a).
      message:
        en: "{value} used {found} te/MWh, above the reference of {reference}; a justification is due"
        es: "{value} consumió {found} te/MWh, por encima de la referencia de {reference}; procede justificarlo"

  - type: expect_column_max_to_be_between
    kwargs: {column: domestic-share-low, max_value: 0}
    meta:
      rule: domestic-share-low
      severity: warning
      needs_clean: true
      expects:
        en: The share of domestic coal is not below its reference (annex I.9.b).
        es: La proporción de carbón autóctono no es inferior a la de referencia (anexo I.9.b).
      message:
        en: "{value} has a domestic share of {found}, below the reference of {reference}; a justification is due"
        es: "{value} tiene un tanto por uno de autóctono de {found}, inferior a la referencia de {reference}; procede justificarlo"

  - type: expect_column_max_to_be_between
    kwargs: {column: coal-coverage-short, max_value: 0}
    meta:
      rule: coal-coverage-short
      severity: warning
      needs_clean: true
      expects:
        en: Mandated coal and authorised stock cover the programmed energy.
        es: El carbón obligatorio y el stock autorizado cubren la energía programada.
      message:
        en: "eligible coal covers {coverage} of the programmed energy of {value}; the rest is valued at the day-ahead price"
        es: "el carbón computable cubre {coverage} de la energía programada de {value}; el resto se valora al precio del mercado diario"

  - type: expect_column_max_to_be_between
    kwargs: {column: unit-no-production, max_value: 0}
    meta:
      rule: unit-no-production
      severity: warning
      needs_clean: true
      expects:
        en: Every unit in the mechanism has produced.
        es: Todos los grupos adscritos han producido.
      message:
        en: "{value} produced nothing up to {cutoff_date}, so it earns no regulated remuneration"
        es: "{value} no produjo nada hasta el {cutoff_date}, así que no percibe retribución regulada"

  - type: expect_column_max_to_be_between
    kwargs: {column: igcc-with-desulphurisation, max_value: 0}
    meta:
      rule: igcc-with-desulphurisation
      severity: warning
      expects:
        en: The gasification plant claims no supplement for desulphurisation.
        es: La central de gasificación no declara el suplemento por desulfuración.
      message:
        en: "{unit} is the gasification plant, and is paid the supplements for desulphurisation as declared; check that they are due"
        es: "{unit} es la central de gasificación y cobra los suplementos por desulfuración según lo declarado; compruebe que proceden"

  - type: expect_column_max_to_be_between
    kwargs: {column: specific-consumption-implausible, max_value: 0}
    meta:
      rule: specific-consumption-implausible
      severity: warning
      needs_clean: true
      expects:
        en: Specific consumption is that of a coal plant.
        es: El consumo específico es propio de una central de carbón.
      message:
        en: "{value} used {found} te/MWh, outside {lowest} to {highest}; check its fuel and production"
        es: "{value} consumió {found} te/MWh, fuera del intervalo de {lowest} a {highest}; revise sus consumos y su producción"

  - type: expect_column_max_to_be_between
    kwargs: {column: emission-factor-implausible, max_value: 0}
    meta:
      rule: emission-factor-implausible
      severity: warning
      needs_clean: true
      expects:
        en: The emission factor is that of a coal plant.
        es: El factor de emisión es propio de una central de carbón.
      message:
        en: "{value} emitted {found} t/MWh, outside {lowest} to {highest}; do emissions and production cover the same span?"
        es: "{value} emitió {found} t/MWh, fuera del intervalo de {lowest} a {highest}; ¿abarcan emisiones y producción el mismo periodo?"

  - type: expect_column_max_to_be_between
    kwargs: {column: fuel-production-mismatch, max_value: 0}
    meta:
      rule: fuel-production-mismatch
      severity: warning
      needs_clean: true
      expects:
        en: A unit burns main fuel in the months in which it produces, and in no other.
        es: Un grupo consume combustible principal en los meses en que produce, y solo en ellos.
      message:
        en: "{value} has main fuel without output, or output without main fuel, in these months: {months}"
        es: "{value} tiene combustible principal sin producción, o producción sin él, en estos meses: {months}"
