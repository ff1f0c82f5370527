name: coal.parameters
expectations:
  - type: unexpected_rows_expectation
    description: The allowance price is given where a unit needs it.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reported at the first unit that needs the value. One that lacks its free allowances too is co2-cost-missing instead.
        -- About values for the whole run, which {batch} or the legal tables supply.
        WITH absent AS (
            SELECT unnest([
                CASE WHEN co2_price_eur_t IS NULL THEN 'co2_price_eur_t' END,
                CASE WHEN co2_reference_hours IS NULL AND has_free_co2 THEN 'co2_reference_hours' END
            ]) AS value
            FROM scalars, mechanism
        )
        SELECT u._file, u._line, 'co2_cost_eur_mwh' AS column_name, value, u.unit
        FROM settled_units AS u
        JOIN emission_bases USING (unit)
        JOIN absent ON value IS NOT NULL
        WHERE NOT has_free_co2 OR free_allocation_t IS NOT NULL
        QUALIFY row_number() OVER (PARTITION BY value ORDER BY u._file, u._line) = 1
    meta:
      rule: parameter-missing
      check: co2-price-missing
      unless: [units.co2_cost_eur_mwh]
      description_es: Consta el precio del derecho de emisión si algún grupo lo necesita.
      message:
        en: "{value} has no value, and {unit} has no co2_cost_eur_mwh; give it in parameters.csv"
        es: "{value} no tiene valor y {unit} carece de co2_cost_eur_mwh; indíquelo en parameters.csv"

  - type: unexpected_rows_expectation
    description: Every constant and bound has a value for the year.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A bound that is absent would let every value pass.
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT name AS value, 'constants' AS wanted
        FROM (SELECT COLUMNS(*) IS NULL FROM constants) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
        WHERE is_absent
        UNION ALL
        SELECT DISTINCT fuel, 'heating_value_limits'
        FROM (SELECT fuel FROM fuel_consumption UNION SELECT fuel FROM fuel_purchases)
        ANTI JOIN law_heating_value_limits USING (fuel)
        WHERE fuel IS NOT NULL
    meta:
      rule: parameter-missing
      check: constant-missing
      description_es: Toda constante y todo límite tienen valor en el ejercicio.
      message:
        en: "{wanted} has no value for {value} in this year; give it with --parameters"
        es: "{wanted} no tiene valor para {value} en este ejercicio; indíquelo con --parameters"

  - type: unexpected_rows_expectation
    description: The year's resolution gives the whole method.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Only the resolution for 2011 (BOE-A-2015-7736) does not say how the unregulated energy is valued.
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT run.year AS value, round(method_year)::INTEGER AS method_year
        FROM run, constants
        WHERE run.year = 2011
    meta:
      rule: method-assumed
      description_es: La resolución del ejercicio recoge el método completo.
      message:
        en: "the resolution for {value} does not say how unregulated energy is valued; the method of {method_year} is used"
        es: "la resolución de {value} no dice cómo se valora la energía no regulada; se aplica el método de {method_year}"
