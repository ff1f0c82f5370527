name: subsystems.units
expectations:
  - type: expect_column_pair_values_a_to_be_greater_than_b
    description: A plant's technical minimum is within its installed power.
    severity: critical
    kwargs:
      column_A: installed_mw
      column_B: technical_minimum_mw
      or_equal: true
      ignore_row_if: either_value_is_missing
    meta:
      rule: value-invalid
      check: minimum-above-installed
      column: technical_minimum_mw
      description_es: El mínimo técnico de una central no supera su potencia instalada.
      message:
        en: "{unit_id} has a technical minimum of {value} MW; expected at most its installed {installed_mw} MW"
        es: "{unit_id} tiene un mínimo técnico de {value} MW; se esperaban como máximo sus {installed_mw} MW instalados"

  - type: unexpected_rows_expectation
    description: Every unit has an owner.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'unit_id' AS column_name, unit_id AS value
        FROM {batch}
        ANTI JOIN unit_owners USING (unit_id)
        WHERE unit_id IS NOT NULL
    meta:
      rule: ownership-invalid
      check: unit-without-owner
      unless: [unit_owners.unit_id]
      description_es: Toda instalación tiene titular.
      message:
        en: "{value} has no row in unit_owners; expected at least one"
        es: "{value} no tiene filas en unit_owners; se esperaba al menos una"

  - type: unexpected_rows_expectation
    description: Only subsystems buy from autogenerators.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT o._file, o._line, 'company' AS column_name, company AS value, unit_id, m.party
        FROM unit_owners AS o
        JOIN {batch} AS u USING (unit_id)
        JOIN members AS m USING (company)
        WHERE u.kind = 'autogenerator' AND m.role = 'producer'
    meta:
      rule: ownership-invalid
      check: producer-holds-autogenerator
      unless: [composition-invalid]
      description_es: Solo los subsistemas compran a autogeneradores.
      message:
        en: "the autogenerator {unit_id} sells to {value}, of the producer {party}; annex II.2 has no term to repay that"
        es: "el autogenerador {unit_id} vende a {value}, de la productora {party}; el anexo II.2 no prevé su reembolso"

  - type: expect_column_values_to_be_between
    description: A unit's installed power is less than half of the whole system's.
    severity: warning
    kwargs:
      column: installed_mw
      max_value: 15000
    meta:
      rule: power-implausible
      doubts_money: true
      description_es: La potencia instalada de un grupo es menor que la mitad de la de todo el sistema.
      message:
        en: "{unit_id} has {value} MW installed; check that it is in MW, not kW"
        es: "{unit_id} tiene {value} MW instalados; compruebe que está en MW y no en kW"

  - type: unexpected_rows_expectation
    description: A unit's investment cost for each MW is within a hundred times the median of all units.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step unit_holders. The order publishes no standard cost, so the other units are the measure.
        SELECT _file, _line, 'investment_cost_pta' AS column_name, investment_cost_pta AS value, company, unit_id, installed_mw
        FROM (SELECT *, investment_cost_pta / installed_mw AS per_mw FROM unit_holders WHERE investment_cost_pta > 0)
        QUALIFY count(*) OVER () >= 3 AND per_mw / median(per_mw) OVER () NOT BETWEEN 0.01 AND 100
    meta:
      rule: cost-implausible
      needs_clean: true
      doubts_money: true
      description_es: El coste de inversión por MW de un grupo no se aleja más de cien veces de la mediana de los grupos.
      message:
        en: "{unit_id} costs {value} pta for {installed_mw} MW, far from the other units; check that these are pesetas and MW"
        es: "{unit_id} cuesta {value} pta con {installed_mw} MW, muy lejos de los demás grupos; compruebe que son pesetas y MW"
