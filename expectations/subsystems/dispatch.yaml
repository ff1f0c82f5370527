name: subsystems.dispatch
expectations:
  - type: unexpected_rows_expectation
    description: A dispatch row starts with a block of demand.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'hour' AS column_name, hour AS value, date, unit_id
        FROM {batch}
        ANTI JOIN blocks USING (date, hour)
        WHERE date BETWEEN (SELECT year_start FROM run) AND (SELECT period_end FROM run) AND hour IS NOT NULL
    meta:
      rule: dispatch-without-block
      unless: [demand-coverage, date-outside-year, demand.date, demand.hour]
      description_es: Cada fila del balance empieza con un bloque de demanda.
      message:
        en: "{unit_id} has a row at hour {value} of {date}, where no block of demand starts"
        es: "{unit_id} tiene una fila en la hora {value} del {date}, donde no empieza ningún bloque de demanda"

  - type: unexpected_rows_expectation
    description: In every hour the parties' output meets demand.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step party_output.
        SELECT
            b._file, b._line, 'demand_mwh' AS column_name, b.demand_mwh AS value, b.date, b.hour,
            round(coalesce(o.quantity, 0), 3) AS output_mwh, balance_tolerance_mwh
        FROM blocks AS b
        LEFT JOIN (SELECT block, sum(quantity) AS quantity FROM party_output GROUP BY block) AS o USING (block)
        CROSS JOIN scalars
        WHERE round(abs(coalesce(o.quantity, 0) - b.demand_mwh), 3)::DECIMAL(38, 6) > balance_tolerance_mwh
    meta:
      rule: hourly-imbalance
      unless: [demand-coverage, dispatch-without-block, date-outside-year, duplicate-key, reference-unknown, ownership-invalid, composition-invalid, demand.date, demand.hour, demand.demand_mwh, dispatch.date, dispatch.hour, dispatch.unit_id, dispatch.energy_mwh, unit_owners.unit_id, unit_owners.company, unit_owners.share_pct, composition.party, composition.company, composition.share_pct]
      description_es: En cada hora la generación de las partes cubre la demanda.
      message:
        en: "at hour {hour} of {date} demand is {value} MWh and the parties' output {output_mwh}; expected them within {balance_tolerance_mwh}"
        es: "en la hora {hour} del {date} la demanda es de {value} MWh y la generación de {output_mwh}; se admite una diferencia de {balance_tolerance_mwh}"

  - type: unexpected_rows_expectation
    description: A coupled plant has its technical minimum available.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT d._file, d._line, 'coupled_mw' AS column_name, d.coupled_mw AS value, u.company, unit_id, u.technical_minimum_mw
        FROM {batch} AS d
        JOIN unit_holders AS u USING (unit_id)
        WHERE d.coupled_mw > 0 AND d.coupled_mw < u.technical_minimum_mw AND u.technical_minimum_mw <= u.installed_mw
    meta:
      rule: coupled-below-minimum
      description_es: Una central acoplada dispone de su mínimo técnico.
      message:
        en: "{unit_id} has {value} MW coupled, below its technical minimum of {technical_minimum_mw} MW"
        es: "{unit_id} tiene {value} MW acoplados, menos que su mínimo técnico de {technical_minimum_mw} MW"

  - type: unexpected_rows_expectation
    description: Coupled power is within installed power.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT d._file, d._line, 'coupled_mw' AS column_name, d.coupled_mw AS value, u.company, unit_id, u.installed_mw
        FROM {batch} AS d
        JOIN unit_holders AS u USING (unit_id)
        WHERE d.coupled_mw > u.installed_mw
    meta:
      rule: coupled-above-installed
      doubts_money: true
      description_es: La potencia acoplada no supera la instalada.
      message:
        en: "{unit_id} has {value} MW coupled, above its installed {installed_mw} MW"
        es: "{unit_id} tiene {value} MW acoplados, más que sus {installed_mw} MW instalados"

  - type: unexpected_rows_expectation
    description: A plant paid for coupled power generates within it.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT d._file, d._line, 'energy_mwh' AS column_name, d.energy_mwh AS value, u.company, unit_id, d.coupled_mw
        FROM {batch} AS d
        JOIN unit_holders AS u USING (unit_id)
        WHERE d.energy_mwh > d.coupled_mw AND u.coef_a > 0
    meta:
      rule: energy-above-coupled
      doubts_money: true
      description_es: Una central que cobra por potencia acoplada no genera por encima de ella.
      message:
        en: "{unit_id} generates {value} MWh in an hour with {coupled_mw} MW coupled"
        es: "{unit_id} genera {value} MWh en una hora con {coupled_mw} MW acoplados"

  - type: unexpected_rows_expectation
    description: An hour's price is within a hundred times the median of the units' mean prices.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        WITH means AS (SELECT avg(price_pta_kwh) AS mean FROM {batch} WHERE price_pta_kwh > 0 GROUP BY unit_id),
        usual AS (SELECT median(mean) AS usual_pta_kwh FROM means HAVING count(*) >= 3)
        SELECT d._file, d._line, 'price_pta_kwh' AS column_name, d.price_pta_kwh AS value, u.company, unit_id, date, hour
        FROM {batch} AS d
        JOIN unit_holders AS u USING (unit_id)
        CROSS JOIN usual
        WHERE d.price_pta_kwh > 0 AND d.price_pta_kwh NOT BETWEEN usual_pta_kwh / 100 AND usual_pta_kwh * 100
    meta:
      rule: fuel-price-implausible
      needs_clean: true
      doubts_money: true
      description_es: El precio de una hora no se aleja más de cien veces de la mediana de los precios medios de los grupos.
      message:
        en: "{unit_id} has {value} pta/kWh in hour {hour} of {date}, far from the other units; check that it is for a kWh, not a MWh"
        es: "{unit_id} tiene {value} pta/kWh en la hora {hour} del {date}, muy lejos de los demás grupos; compruebe que es por kWh y no por MWh"
