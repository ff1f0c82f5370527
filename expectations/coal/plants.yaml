name: coal.plants
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: plant-value-missing, max_value: 0}
    meta:
      rule: parameter-missing
      severity: error
      expects:
        en: Each plant has its three values of annex II for the year.
        es: Cada central tiene sus tres valores del anexo II para el ejercicio.
      message:
        en: "{value} has no {column_name} published for this year; give it in plants.csv"
        es: "{value} no tiene {column_name} publicado para este ejercicio; indíquelo en plants.csv"

  - type: expect_column_max_to_be_between
    kwargs: {column: plant-without-units, max_value: 0}
    meta:
      rule: plant-without-units
      severity: error
      expects:
        en: Every plant has a unit in the mechanism.
        es: Toda central tiene algún grupo adscrito al mecanismo.
      message:
        en: "{value} has no unit in the mechanism; list one in units.csv, or leave the plant out"
        es: "{value} no tiene ningún grupo adscrito; indique alguno en units.csv o retire la central"

  - type: expect_column_max_to_be_between
    kwargs: {column: emissions-missing, max_value: 0}
    meta:
      rule: emissions-missing
      severity: error
      unless: [units.emissions_t, units.co2_cost_eur_mwh]
      expects:
        en: Emissions are known for every unit of a plant, or for its site.
        es: Constan las emisiones de cada grupo de una central o las de su emplazamiento.
      message:
        en: "{plant} needs emissions_t for the site, or for each of its units in the mechanism"
        es: "{plant} necesita emissions_t del emplazamiento o de cada uno de sus grupos adscritos"

  - type: expect_column_max_to_be_between
    kwargs: {column: plant-value-overridden, max_value: 0}
    meta:
      rule: parameter-overridden
      severity: warning
      expects:
        en: The values of annex II are used.
        es: Se usan los valores del anexo II.
      message:
        en: "{column_name} of {plant} is {value} instead of {shipped}"
        es: "{column_name} de {plant} vale {value} en lugar de {shipped}"

  - type: expect_column_max_to_be_between
    kwargs: {column: coal-purchase-short, max_value: 0}
    meta:
      rule: coal-purchase-short
      severity: warning
      needs_clean: true
      expects:
        en: By the year's end a plant has bought its mandated coal.
        es: Al cierre del año, cada central ha adquirido el carbón obligatorio.
      message:
        en: "{plant} bought {mandated_bought_t} t of mandated coal, and had to buy {value} t"
        es: "{plant} adquirió {mandated_bought_t} t de carbón regulado y debía adquirir {value} t"

  - type: expect_column_max_to_be_between
    kwargs: {column: free-allocation-outside-period, max_value: 0}
    meta:
      rule: free-allocation-outside-period
      severity: error
      expects:
        en: No plant has free allowances after 2012.
        es: Ninguna central tiene derechos gratuitos después de 2012.
      message:
        en: "{plant} has {value} t of free allowances, and power generation received none in {year}; leave the cell empty"
        es: "{plant} declara {value} t de derechos gratuitos, y la generación eléctrica no recibió ninguno en {year}; deje la celda vacía"
