name: subsystems.results
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: reference-cost-not-positive, max_value: 0}
    meta:
      rule: reference-cost-not-positive
      severity: error
      needs_clean: true
      expects:
        en: Every subsystem's reference cost is above zero.
        es: El coste de referencia de cada subsistema es mayor que cero.
      message:
        en: "the reference cost of {value} is {reference_cost_pta_kwh} pta/kWh; β needs it above 0, so check its costs and prices"
        es: "el coste de referencia de {value} es {reference_cost_pta_kwh} pta/kWh; β exige que sea positivo: revise sus costes y precios"
