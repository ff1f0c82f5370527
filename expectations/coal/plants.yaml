name: coal.plants
expectations:
  - type: unexpected_rows_expectation
    description: Each plant has its three values of annex II for the year.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step plant_terms.
        SELECT _file, _line, column_name, plant AS value
        FROM (SELECT _file, _line, plant, COLUMNS(['coal_price_eur_t', 'coal_hhv_te_t', 'loss_cost_eur_mwh']) IS NULL FROM plant_terms)
        UNPIVOT (is_absent FOR column_name IN (coal_price_eur_t, coal_hhv_te_t, loss_cost_eur_mwh))
        WHERE is_absent
    meta:
      rule: parameter-missing
      check: plant-value-missing
      description_es: Cada central tiene sus tres valores del anexo II para el ejercicio.
      message:
        en: "{value} has no {column_name} published for this year; give it in plants.csv"
        es: "{value} no tiene {column_name} publicado para este ejercicio; indíquelo en plants.csv"

  - type: unexpected_rows_expectation
    description: Every plant has a unit in the mechanism.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A unit whose plant is unknown, or whose flag could not be read, may be the missing one.
        SELECT _file, _line, 'plant' AS column_name, plant AS value
        FROM {batch} AS p
        WHERE NOT EXISTS (FROM units AS u WHERE u.plant = p.plant AND u.in_mechanism IS NOT FALSE)
            AND NOT EXISTS (FROM units ANTI JOIN {batch} USING (plant))
    meta:
      rule: plant-without-units
      description_es: Toda central tiene algún grupo adscrito al mecanismo.
      message:
        en: "{value} has no unit in the mechanism; list one in units.csv, or leave the plant out"
        es: "{value} no tiene ningún grupo adscrito; indique alguno en units.csv o retire la central"

  - type: unexpected_rows_expectation
    description: Emissions are known for every unit of a plant, or for its site.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- While allowances were free, a unit with neither a CO2 cost nor an allocation is co2-cost-missing instead.
        -- Reads {batch} through the step emission_bases.
        SELECT DISTINCT p._file, p._line, 'emissions_t' AS column_name, p.plant
        FROM emission_bases AS b
        JOIN plant_terms AS p USING (plant)
        JOIN unit_energies AS e USING (unit)
        WHERE b.is_prorated AND b.emitted_t IS NULL AND e.epc_mwh > 0 AND (NOT b.has_free_co2 OR b.free_allocation_t IS NOT NULL)
    meta:
      rule: emissions-missing
      unless: [units.emissions_t, units.co2_cost_eur_mwh]
      description_es: Constan las emisiones de cada grupo de una central o las de su emplazamiento.
      message:
        en: "{plant} needs emissions_t for the site, or for each of its units in the mechanism"
        es: "{plant} necesita emissions_t del emplazamiento o de cada uno de sus grupos adscritos"

  - type: unexpected_rows_expectation
    description: The values of annex II are used.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step plant_terms.
        WITH compared AS (
            SELECT
                p._file, p._line, p.plant, p.companies AS company,
                unnest(['coal_price_eur_t', 'coal_hhv_te_t', 'loss_cost_eur_mwh']) AS column_name,
                unnest([p.coal_price_eur_t, p.coal_hhv_te_t, p.loss_cost_eur_mwh]) AS value,
                unnest([v.coal_price_eur_t, v.coal_hhv_te_t, v.loss_cost_eur_mwh]) AS shipped
            FROM plant_terms AS p
            JOIN law_plant_values AS v USING (plant)
        )
        FROM compared
        WHERE value <> shipped
    meta:
      rule: parameter-overridden
      check: plant-value-overridden
      description_es: Se usan los valores del anexo II.
      message:
        en: "{column_name} of {plant} is {value} instead of {shipped}"
        es: "{column_name} de {plant} vale {value} en lugar de {shipped}"

  - type: unexpected_rows_expectation
    description: By the year's end a plant has bought its mandated coal.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step plant_terms.
        SELECT _file, _line, 'mandated_coal_t' AS column_name, mandated_coal_t AS value, companies AS company, plant, mandated_bought_t
        FROM plant_terms
        JOIN coal_balances USING (plant)
        CROSS JOIN run
        WHERE run.period_end = run.year_end AND mandated_bought_t < mandated_coal_t
    meta:
      rule: coal-purchase-short
      needs_clean: true
      description_es: Al cierre del año, cada central ha adquirido el carbón obligatorio.
      message:
        en: "{plant} bought {mandated_bought_t} t of mandated coal, and had to buy {value} t"
        es: "{plant} adquirió {mandated_bought_t} t de carbón regulado y debía adquirir {value} t"

  - type: unexpected_rows_expectation
    description: No plant has free allowances after 2012.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'free_allocation_t' AS column_name, free_allocation_t AS value, plant, run.year
        FROM {batch}, mechanism, run
        WHERE free_allocation_t > 0 AND NOT has_free_co2
    meta:
      rule: free-allocation-outside-period
      description_es: Ninguna central tiene derechos gratuitos después de 2012.
      message:
        en: "{plant} has {value} t of free allowances, and power generation received none in {year}; leave the cell empty"
        es: "{plant} declara {value} t de derechos gratuitos, y la generación eléctrica no recibió ninguno en {year}; deje la celda vacía"

  - type: unexpected_rows_expectation
    description: A plant's own coal price and heating value are within five times those of annex II.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step plant_terms. The bounds are those of every plant and year that was published.
        WITH published AS (
            SELECT column_name, min(value) AS lowest, max(value) AS highest
            FROM law_plant_values_all UNPIVOT (value FOR column_name IN (coal_price_eur_t, coal_hhv_te_t))
            GROUP BY column_name
        )
        SELECT _file, _line, column_name, value, companies AS company, plant, lowest, highest
        FROM plant_terms UNPIVOT (value FOR column_name IN (coal_price_eur_t, coal_hhv_te_t))
        JOIN published USING (column_name)
        WHERE value < lowest / 5 OR value / 5 > highest
    meta:
      rule: plant-value-implausible
      needs_clean: true
      doubts_money: true
      description_es: El precio y el poder calorífico del carbón de una central no se alejan más de cinco veces de los del anexo II.
      message:
        en: "{column_name} of {plant} is {value}, and annex II has from {lowest} to {highest}; check its unit and its column"
        es: "{column_name} de {plant} vale {value}, y el anexo II va de {lowest} a {highest}; compruebe su unidad y su columna"
