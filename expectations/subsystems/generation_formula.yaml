name: subsystems.generation_formula
expectations:
  - type: unexpected_rows_expectation
    description: Every subsystem's reference cost is above zero.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT subsystem AS value, reference_cost_pta_kwh FROM {batch} WHERE NOT is_positive
    meta:
      rule: reference-cost-not-positive
      needs_clean: true
      description_es: El coste de referencia de cada subsistema es mayor que cero.
      message:
        en: "the reference cost of {value} is {reference_cost_pta_kwh} pta/kWh; β needs it above 0, so check its costs and prices"
        es: "el coste de referencia de {value} es {reference_cost_pta_kwh} pta/kWh; β exige que sea positivo: revise sus costes y precios"
