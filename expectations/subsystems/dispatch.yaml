name: subsystems.dispatch
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: dispatch-without-block, max_value: 0}
    meta:
      rule: dispatch-without-block
      severity: error
      unless: [demand-coverage, date-outside-year, demand.date, demand.hour]
      expects:
        en: A dispatch row starts with a block of demand.
        es: Cada fila del balance empieza con un bloque de demanda.
      message:
        en: "{unit_id} has a row at hour {value} of {date}, where no block of demand starts"
        es: "{unit_id} tiene una fila en la hora {value} del {date}, donde no empieza ningún bloque de demanda"

  - type: expect_column_max_to_be_between
    kwargs: {column: hourly-imbalance, max_value: 0}
    meta:
      rule: hourly-imbalance
      severity: error
      unless:
        [demand-coverage, dispatch-without-block, date-outside-year, duplicate-key, reference-unknown,
         ownership-invalid, composition-invalid, demand.date, demand.hour, demand.demand_mwh, dispatch.date,
         dispatch.hour, dispatch.unit_id, dispatch.energy_mwh, unit_owners.unit_id, unit_owners.company,
         unit_owners.share_pct, composition.party, composition.company, composition.share_pct]
      expects:
        en: In every hour the parties' output meets demand.
        es: En cada hora la generación de las partes cubre la demanda.
      message:
        en: "at hour {hour} of {date} demand is {value} MWh and the parties' output {output_mwh}; expected them within {balance_tolerance_mwh}"
        es: "en la hora {hour} del {date} la demanda es de {value} MWh y la generación de {output_mwh}; se admite una diferencia de {balance_tolerance_mwh}"

  - type: expect_column_max_to_be_between
    kwargs: {column: coupled-below-minimum, max_value: 0}
    meta:
      rule: coupled-below-minimum
      severity: warning
      expects:
        en: A coupled plant has its technical minimum available.
        es: Una central acoplada dispone de su mínimo técnico.
      message:
        en: "{unit_id} has {value} MW coupled, below its technical minimum of {technical_minimum_mw} MW"
        es: "{unit_id} tiene {value} MW acoplados, menos que su mínimo técnico de {technical_minimum_mw} MW"

  - type: expect_column_max_to_be_between
    kwargs: {column: coupled-above-installed, max_value: 0}
    meta:
      rule: coupled-above-installed
      severity: warning
      expects:
        en: Coupled power is within installed power.
        es: La potencia acoplada no supera la instalada.
      message:
        en: "{unit_id} has {value} MW coupled, above its installed {installed_mw} MW"
        es: "{unit_id} tiene {value} MW acoplados, más que sus {installed_mw} MW instalados"

  - type: expect_column_max_to_be_between
    kwargs: {column: energy-above-coupled, max_value: 0}
    meta:
      rule: energy-above-coupled
      severity: warning
      expects:
        en: A plant paid for coupled power generates within it.
        es: Una central que cobra por potencia acoplada no genera por encima de ella.
      message:
        en: "{unit_id} generates {value} MWh in an hour with {coupled_mw} MW coupled"
        es: "{unit_id} genera {value} MWh en una hora con {coupled_mw} MW acoplados"
