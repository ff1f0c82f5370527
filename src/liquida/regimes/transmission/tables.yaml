title: {en: Electricity transmission, es: Transporte de energía eléctrica}
law: {en: CNMC Circular 5/2019 (BOE-A-2019-18260), es: Circular 5/2019 de la CNMC (BOE-A-2019-18260)}
initials: TRA
currency: EUR
years: [2020, 2031]
paid_level: asset
annual_run_looks_ahead: true

inputs:
  companies:
    about: {en: The transmission owners in the year being settled, es: Las empresas transportistas en el ejercicio liquidado}
    spanish: [Empresas, Transportistas]
    required: true
    key: [company]
    columns:
      company: &company {required: true, spanish: [EMPRESA], about: {en: The company's code, es: Código de la empresa}}
      name: {spanish: [RAZON_SOCIAL], about: {en: Its name, es: Su razón social}}
      year: {type: integer, required: true, spanish: [EJERCICIO], about: {en: "The year settled, n", es: "Ejercicio liquidado, n"}}
      pre1998_value:
        <<: &euros {type: money, unit: EUR, min: 0}
        required_when: pre1998_residual_life IS NOT NULL
        spanish: [VI_PRE1998]
        about: {en: Gross value of the pre-1998 block, es: Valor bruto de las instalaciones anteriores a 1998}
      pre1998_residual_life:
        {type: integer, unit: años, min: 0, required_when: pre1998_value IS NOT NULL, spanish: [VIDA_RESIDUAL],
         about: {en: "The block's years left on 2014-12-31, with any increase", es: "Su vida residual a 31-12-2014, con sus incrementos"}}
      theta:
        {type: decimal, decimals: 12, unit: fraction, above: -1, spanish: [FACTOR_EFICIENCIA],
         about: {en: "The period's efficiency factor; if empty, it is estimated", es: "Factor de eficiencia del periodo; si falta, se estima"}}
      availability_n3:
        <<: &percentage {type: decimal, decimals: 12, unit: "%", min: 0, max: 100}
        mistaken_for_fraction: true
        spanish: [DISPONIBILIDAD_N3]
        about: {en: Availability index of year n-3, es: Índice de disponibilidad del año n-3}
      availability_n4:
        {mistaken_for_fraction: true,
         <<: *percentage, spanish: [DISPONIBILIDAD_N4],
         about: {en: Availability index of year n-4, es: Índice de disponibilidad del año n-4}}
      availability_n5:
        {mistaken_for_fraction: true,
         <<: *percentage, spanish: [DISPONIBILIDAD_N5],
         about: {en: Availability index of year n-5, es: Índice de disponibilidad del año n-5}}
      plan_limit:
        {<<: *euros, spanish: [VOLUMEN_MAXIMO],
         about: {en: "Investment approved for n-2; if empty, no cut", es: "Volumen de inversión aprobado para n-2; si falta, no hay minoración"}}
      plan_exceeded_previous_year:
        <<: &flag {type: boolean, default: false}
        spanish: [EXCESO_ANTERIOR]
        about: {en: The limit of n-3 was exceeded too, es: También se superó el volumen de n-3}
      other_activities_adjustment:
        {<<: *euros, spanish: [AJUSTE_OTRAS_ACTIVIDADES],
         about: {en: "Deduction set by resolution; if empty, a share of the income", es: "Ajuste fijado por resolución; si falta, una parte de los ingresos"}}
      other_activities_income:
        {<<: *euros, default: 0, spanish: [INGRESOS_OTRAS_ACTIVIDADES],
         about: {en: The group's yearly income from other uses of the assets, es: Ingresos anuales del grupo por otros usos de los activos}}
      other_activities_uncovered_income:
        {<<: *euros, spanish: [INGRESOS_SIN_RESOLUCION],
         about: {en: "The part of that income that the resolution does not cover; 0 is a value", es: "Parte de esos ingresos que la resolución no cubre; 0 es un valor"}}
      igr:
        <<: &fraction {type: decimal, decimals: 12, unit: fraction, min: 0, max: 1}
        spanish: [IGR]
        about: {en: Global ratio index of year n; required from 2023, es: Índice global de ratios del año n; obligatorio desde 2023}
      group_igr:
        {<<: *fraction, spanish: [IGR_GRUPO],
         about: {en: "The group's index, if art. 19.4 applies", es: "Índice del grupo, si se aplica el art. 19.4"}}
      prudence_exempt:
        {<<: *flag, spanish: [EXENTA_PRUDENCIA],
         about: {en: The CNMC accepted the ground of art. 19.3, es: La CNMC aceptó el motivo del art. 19.3}}
      quality_incentive:
        {type: money, unit: EUR, spanish: [INCENTIVO_CALIDAD],
         about: {en: "Quality incentive, with its sign; required from 2026", es: "Incentivo de calidad, con su signo; obligatorio desde 2026"}}
      work_in_progress:
        {<<: *euros, spanish: [RETRIBUCION_OBRA_EN_CURSO],
         about: {en: Pay for singular assets' construction period; required from 2026, es: Retribución de la obra en curso singular; obligatoria desde 2026}}
      half_period_adjustment_2026:
        {type: money, unit: EUR, spanish: [AJUSTE_SEMIPERIODO_2026],
         about: {en: Change in the value of the assets of 2024-2026; required from 2028, es: Ajuste del valor de inversión de 2024-2026; obligatorio desde 2028}}
      half_period_adjustment_2029:
        {type: money, unit: EUR, spanish: [AJUSTE_SEMIPERIODO_2029],
         about: {en: Change in the value of the assets of 2027-2029; required from 2031, es: Ajuste del valor de inversión de 2027-2029; obligatorio desde 2031}}

  assets:
    about: {en: "The inventory, with its audited costs", es: "El inventario de instalaciones, con sus costes auditados"}
    spanish: [Activos, Inventario, Instalaciones]
    required: true
    may_be_empty: true
    key: [company, asset_id]
    columns:
      company: *company
      asset_id: &asset {required: true, spanish: [IDENTIFICADOR], about: {en: The asset's code, es: Código de la instalación}}
      kind:
        type: choice
        default: standard
        values: &kinds
          standard: [estándar, instalación tipo]
          first_circuit: [primer circuito]
          second_circuit: [segundo circuito]
          reserve_bay_equipment: [equipamiento de posición de reserva, equipamiento de reserva]
          reserve_bay: [posición de reserva]
          uprating: [incremento de capacidad, repotenciación]
          no_unit_value: [sin valor unitario]
          singular: [instalación singular]
          dispatch: [despacho]
          renewal: [renovación]
        spanish: [TIPO_ACTUACION]
        about: {en: What was built; the first six kinds have unit values, es: Tipo de actuación; los seis primeros tienen valores unitarios}
      type_code:
        required_when: &priced
          kind IN ('standard', 'first_circuit', 'second_circuit', 'reserve_bay_equipment', 'reserve_bay', 'uprating')
        spanish: [CODIGO_CCUU]
        about: {en: "Installation type, as TI-010P; free text without unit values", es: "Instalación tipo, como TI-010P; texto libre si no hay valores unitarios"}
      voltage_kv:
        {type: integer, unit: kV, spanish: [TENSION],
         about: {en: 220 or 400; required for TI-142P and TI-143P and otherwise unused, es: 220 o 400; obligatoria en TI-142P y TI-143P y sin uso en el resto}}
      length_km:
        {type: decimal, decimals: 12, unit: km, above: 0, spanish: [LONGITUD],
         about: {en: Length of the route; required for lines, es: Longitud de la traza; obligatoria en las líneas}}
      bays: {type: integer, min: 1, default: 1, spanish: [POSICIONES], about: {en: Number of bays, es: Número de posiciones}}
      rated_power:
        {other_units: [MVAr],
         type: decimal, decimals: 12, unit: MVA, above: 0, spanish: [CAPACIDAD, POTENCIA],
         about: {en: "MVA or MVAr of a line or machine, or those that an uprating adds; required for all three",
                 es: "MVA o MVAr de una línea o máquina, o los que añade un incremento de capacidad; obligatoria en los tres casos"}}
      commissioned_on:
        {type: date, required: true, spanish: [FECHA_APS],
         about: {en: "Date of the operating permit or, if incorporated, of the transfer", es: "Fecha de la autorización de explotación o, si es incorporada, de la transmisión"}}
      retired_on: {type: date, spanish: [FECHA_BAJA], about: {en: First day out of service, es: Primer día fuera de servicio}}
      incorporated:
        {<<: *flag, spanish: [INCORPORADA],
         about: {en: An existing asset taken into the grid (art. 14), es: Instalación existente incorporada a la red (art. 14)}}
      recognised_value:
        {<<: *euros, spanish: [VALOR_RECONOCIDO],
         about: {en: "Net value already fixed, with its delay factor; required for 1998-2014 and if incorporated",
                 es: "Valor neto ya reconocido, con su factor de retardo; obligatorio en 1998-2014 y en las incorporadas"}}
      audited_cost:
        <<: &cost {type: money, unit: EUR, above: 0}
        spanish: [VALOR_AUDITADO]
        about: {en: "Audited cost, net of the taxes of art. 7.6", es: "Valor auditado, sin los impuestos del art. 7.6"}
      third_party_share:
        {<<: *fraction, default: 0, spanish: [FINANCIADO],
         about: {en: Share that others paid for; 1 if ceded, es: Parte financiada por terceros; 1 si es cedida}}
      national_aid:
        {<<: *euros, default: 0, spanish: [SUBVENCIONES_NACIONALES], about: {en: National aid received, es: Ayudas nacionales percibidas}}
      eu_aid: {<<: *euros, default: 0, spanish: [SUBVENCIONES_EUROPEAS], about: {en: EU aid received, es: Ayudas europeas percibidas}}
      installation:
        spanish: [INSTALACION]
        about:
          en: A name shared by the rows that make up one installation, which has one cap on the aid margin; if empty, the row is one
          es: Nombre común de las filas que forman una instalación, con un solo tope al margen de las ayudas; si falta, la fila es una
      useful_life:
        {type: integer, unit: años, min: 1, spanish: [VIDA_UTIL],
         about: {en: Life set by resolution; required if incorporated and not ceded, es: Vida útil fijada por resolución; obligatoria en las incorporadas no cedidas}}
      renews:
        {required_when: kind = 'renewal', spanish: [IDENTIFICADOR_ORIGEN],
         about: {en: The asset that a renewal renews, es: Instalación que se renueva}}
      request_value:
        {<<: *cost, spanish: [VALOR_SOLICITUD], about: {en: Cost in the singularity request, es: Inversión según la solicitud de singularidad}}
      project_value:
        {<<: *cost, spanish: [VALOR_PROYECTO], about: {en: Cost in the execution project, es: Inversión según el proyecto de ejecución}}
      om_base:
        {<<: *euros, required_when: kind = 'singular', spanish: [ROM_BASE],
         about: {en: The asset's own yearly O&M; empty means none, es: O&M anual propio de la instalación; si falta es nulo}}
      om_request:
        {<<: *euros, spanish: [ROM_SOLICITUD],
         about: {en: "Yearly O&M estimated for its singularity; if empty, no limit", es: "O&M anual estimado para su singularidad; si falta, no hay límite"}}
      beta:
        {type: decimal, decimals: 12, unit: fraction, min: 0, default: 1, spanish: [BETA],
         about: {en: The coefficient of art. 9.10, es: Coeficiente del art. 9.10}}
    references:
      - {columns: [company], table: companies}
      - {columns: [type_code], table: law_installation_types, when: *priced}
      - {columns: [company, renews], table: assets, to: [company, asset_id], when: kind = 'renewal'}

  outages:
    about: {en: Outages of year n-2; a header alone states that there were none, es: Indisponibilidades del año n-2; la cabecera sola declara que no hubo}
    spanish: [Indisponibilidades]
    required: true
    may_be_empty: true
    dated: {by: started_at, item: [company, asset_id], start: [started_at]}
    columns:
      company: *company
      asset_id: *asset
      started_at:
        {type: datetime, required: true, spanish: [FECHA_INICIO],
         about: {en: "Start, by the clock and with no offset", es: "Inicio, en hora de reloj y sin huso"}}
      ended_at: {type: datetime, spanish: [FECHA_FIN], about: {en: "End; if empty, still out", es: "Fin; si falta, sigue indisponible"}}
      cause: {spanish: [CAUSA], about: {en: Why; it changes no figure, es: Motivo; no altera ninguna cifra}}
      excluded: {<<: *flag, spanish: [EXCLUIDA], about: {en: The CNMC agreed to disregard it, es: La CNMC aceptó no computarla}}
    references:
      - {columns: [company, asset_id], table: assets}

parameters:
  installation_types:
    about: {en: Installation types and their families, es: Instalaciones tipo y sus familias}
    key: [type_code]
    columns:
      type_code: {required: true}
      territory: {}
      asset_class: {required: true, about: {en: Class, es: Clase}}
      voltage_kv: {type: integer, unit: kV}
      circuits: {type: integer, min: 1, required_when: unit = 'km', about: {en: Circuits, es: Circuitos}}
      family: {about: {en: Family, es: Familia}}
      unit:
        {type: choice, required: true, values: {km: [], bay: [posición], MVA: [], MVAr: []}, about: {en: Unit of size, es: Unidad de medida}}
      in_availability: {type: boolean, required: true, about: {en: Counts for availability, es: Computa en la disponibilidad}}
      description: {}
  investment_unit_values:
    about: {en: Reference unit values of investment, es: Valores unitarios de referencia de inversión}
    key: [type_code]
    columns:
      type_code: {required: true}
      unit_value: {<<: *euros, required: true, about: {en: Unit value, es: Valor unitario}}
      short_below_km:
        {type: decimal, decimals: 12, unit: km, above: 0, about: {en: A line is short below, es: Longitud límite de una línea corta}}
      short_unit_value:
        {<<: *euros, required_when: short_below_km IS NOT NULL, about: {en: Unit value if short, es: Valor unitario si es corta}}
      short_fixed: {<<: *euros, required_when: short_below_km IS NOT NULL, about: {en: Fixed term if short, es: Término fijo si es corta}}
      first_circuit_share: {<<: *fraction, about: {en: Share for a first circuit, es: Parte del primer circuito}}
      second_circuit_share: {<<: *fraction, about: {en: Share for a second circuit, es: Parte del segundo circuito}}
      uprating_value: {<<: *euros, about: {en: Value of an uprating per MVA and km, es: Valor del incremento de capacidad por MVA y km}}
      reserve_bay_share: {<<: *fraction, about: {en: Share for an empty bay, es: Parte de la posición de reserva}}
      reserve_bay_equipment_share: {<<: *fraction, about: {en: Share for equipping it, es: Parte de su equipamiento}}
  om_unit_values:
    about: {en: Reference unit values of O&M, es: Valores unitarios de referencia de O&M}
    key: [type_code]
    columns:
      type_code: {required: true}
      unit_value: {<<: *cost, required: true, about: {en: Yearly O&M of a physical unit, es: O&M anual por unidad física}}
  rates:
    about: {en: Financial rates of return, es: Tasas de retribución financiera}
    columns:
      trf: {<<: *fraction, required: true, about: {en: Financial rate of return, es: Tasa de retribución financiera}}
      status: {values: {read: [la norma], secondary: [fuente secundaria]}, about: {en: Kind of source, es: Procedencia}}
  useful_lives:
    about: {en: Regulatory lives other than the default, es: Vidas útiles regulatorias distintas de la general}
    key: [kind, type_code, commissioned_from]
    columns:
      kind: {type: choice, required: true, values: *kinds}
      type_code: {}
      commissioned_from: {type: integer}
      years: {type: integer, unit: años, required: true, min: 1, about: {en: Regulatory life, es: Vida útil regulatoria}}
  life_extension:
    about: {en: Bands of the life-extension coefficient, es: Tramos del coeficiente de extensión de vida útil}
    key: [x_from]
    columns:
      x_from: {type: integer, required: true, min: 1}
      x_to: {type: integer, required: true, min: 1}
      base: {<<: *fraction, required: true, about: {en: Base coefficient, es: Coeficiente base}}
      step: {<<: *fraction, required: true, about: {en: Yearly increase, es: Incremento anual}}
      x_offset: {type: integer, required: true, about: {en: Years before it rises, es: Años previos al incremento}}
  constants:
    about: {en: Years and numbers that the articles fix, es: Años y cifras que fija el articulado}
    key: [name]
    columns:
      name:
        required: true
        values:
          data_lag_years: [Años de retardo de los datos]
          period_first_year: [Primer año del periodo regulatorio]
          amended_from: [Primer año de la Circular 7/2025]
          valued_singly_from: [Primer año con valoración individual]
          om_delay_from: [Primer año con retardo de O&M]
          unit_values_from: [Primer año con valores unitarios]
          circular_limits_from: [Primer año con los límites de la circular]
          audited_cost_from: [Primer año valorado al coste auditado]
          delay_year_days: [Días del año en el retardo]
          block_base_year: [Año base de las anteriores a 1998]
          block_life_years: [Vida útil de las anteriores a 1998]
          full_om_years: [Años con el O&M propio íntegro]
          history_years: [Años de histórico de disponibilidad]
          prudence_from: [Primer año con penalización de prudencia]
          first_half_period_end: [Fin del primer semiperiodo]
          second_half_period_end: [Fin del segundo semiperiodo]
          adjustment_life_years: [Vida útil de un ajuste de semiperiodo]
          lower_machine_kv: [Tensión menor de reactancias y condensadores]
          upper_machine_kv: [Tensión mayor de reactancias y condensadores]
      number: {type: integer, required: true, min: 1, about: {en: Number, es: Cifra}}

scalars:
  default_life: {type: integer, unit: años, min: 1, about: {en: General regulatory life, es: Vida útil regulatoria general}}
  cost_limit: {<<: *fraction, about: {en: Limit above the audited cost or the reference value, es: Límite sobre el valor auditado o el de referencia}}
  technical_audit_threshold: {<<: *fraction, about: {en: Overrun that calls for a technical audit, es: Sobrecoste que exige auditoría técnica}}
  aid_margin: {<<: *fraction, about: {en: Share of aid that the company keeps, es: Parte de las ayudas que conserva la empresa}}
  aid_margin_cap: {<<: *euros, about: {en: The most that it keeps for an installation, es: Máximo que conserva por instalación}}
  singular_limit: {<<: *fraction, about: {en: Limit above a singularity request, es: Límite sobre la solicitud de singularidad}}
  alpha: {<<: *fraction, required: false, about: {en: Share of the O&M saving that is kept, es: Parte del ahorro de O&M que se conserva}}
  plan_delay_years: {unit: años, min: 0, about: {en: Delay in the investment volume, es: Retardo en el volumen de inversión}}
  plan_threshold_low: {<<: *fraction, about: {en: Excess that brings the middle cut, es: Exceso que da lugar a la minoración media}}
  plan_threshold_high: {<<: *fraction, about: {en: Excess above which the high cut applies, es: Exceso sobre el que rige la minoración alta}}
  plan_cut_low: {<<: *fraction, about: {en: Cut for a second small excess, es: Minoración por un segundo exceso leve}}
  plan_cut_mid: {<<: *fraction, about: {en: Middle cut, es: Minoración media}}
  plan_cut_high: {<<: *fraction, about: {en: High cut, es: Minoración alta}}
  availability_target: {unit: "%", above: 0, required: false, about: {en: Target availability, es: Disponibilidad objetivo}}
  availability_bonus_cap: {<<: *fraction, required: false, about: {en: Largest bonus as a share of O&M, es: Bonificación máxima sobre el O&M}}
  availability_penalty_cap: {<<: *fraction, required: false, about: {en: Largest penalty as a share of O&M, es: Penalización máxima sobre el O&M}}
  availability_denominator_floor:
    {unit: "%", above: 0, required: false, about: {en: Least gap to the target, es: Distancia mínima al objetivo}}
  other_activities_share: {<<: *fraction, about: {en: Share of other income that is deducted, es: Parte de los otros ingresos que se descuenta}}
  prudence_rate: {<<: *fraction, required: false, about: {en: Rate of the prudence penalty, es: Tipo de la penalización de prudencia financiera}}
  prudence_threshold: {<<: *fraction, about: {en: Least IGR with no penalty, es: IGR mínimo sin penalización}}
  trf_2015: &rate
    {<<: *fraction, required: false,
     about: {en: Replaces that year's financial rate of return, es: Sustituye la tasa de retribución financiera de ese año}}
  trf_2016: *rate
  trf_2017: *rate
  trf_2018: *rate
  trf_2019: *rate
  trf_2020: *rate
  trf_2021: *rate
  trf_2022: *rate
  trf_2023: *rate
  trf_2024: *rate
  trf_2025: *rate
  trf_2026: *rate
  trf_2027: *rate
  trf_2028: *rate
  trf_2029: *rate
  trf_2030: *rate
  trf_2031: *rate

  # The other reading of a disputed point. See `readings` in figures.yaml.
  count_retirement_day:
    type: boolean
    about:
      en: The day of retirement counts as a day in service
      es: El día de la baja cuenta como día en servicio
  delay_by_mean_year:
    type: boolean
    about:
      en: The delay takes years of 365.25 days
      es: El retardo se mide en años de 365,25 días
  delay_by_30_360:
    type: boolean
    about:
      en: The delay takes months of 30 days and years of 360
      es: El retardo se mide en meses de 30 días y años de 360
  audit_limit_replaces_mean:
    type: boolean
    about:
      en: An asset that owes a technical audit is valued at the limit, even where the mean is lower
      es: Una instalación que requiere auditoría técnica se valora en el límite, aunque la media sea menor
  singular_takes_both_limits:
    type: boolean
    about:
      en: A singular asset also takes the limit of art. 7.3, on its request
      es: A una instalación singular se le aplica también el límite del art. 7.3, sobre su solicitud
  singular_takes_neither_limit:
    type: boolean
    about:
      en: A singular asset is free of the limit above its audited cost
      es: A una instalación singular no se le aplica el límite sobre su valor auditado
  drop_investment_on_retirement:
    type: boolean
    about:
      en: An asset that is not in the year-end inventory earns no investment remuneration
      es: Una instalación que no figura en el inventario de cierre no cobra retribución a la inversión
  extend_life_by_own_age:
    type: boolean
    about:
      en: Each pre-1998 asset starts its life extension at the end of its own life
      es: Cada instalación anterior a 1998 inicia la extensión al agotar su propia vida útil
  delay_life_extension:
    type: boolean
    about:
      en: Life extension starts one year later
      es: La extensión de vida útil empieza un año después
  theta_in_life_extension:
    type: boolean
    about:
      en: The base of life extension includes θ
      es: La base de la extensión de vida útil incluye θ
  unscaled_unavailability:
    type: boolean
    about:
      en: Unavailability is taken as the printed fraction, so the index never falls under 99
      es: La indisponibilidad se toma como el tanto por uno publicado, con lo que el índice nunca baja de 99
  weigh_by_simple_mean:
    type: boolean
    about:
      en: A family takes the simple mean of its assets' unit values
      es: Cada familia toma la media simple de los valores unitarios de sus instalaciones
  weigh_at_current_values:
    type: boolean
    about:
      en: The weights take the unit values of year n
      es: La ponderación toma los valores unitarios del año n
  cut_last_assets:
    type: boolean
    about:
      en: The excess is the last assets commissioned
      es: El exceso lo forman las últimas instalaciones puestas en servicio
  plan_counts_incorporated:
    type: boolean
    about:
      en: Incorporated assets count in the volume of investment
      es: Las instalaciones incorporadas cuentan en el volumen de inversión
  resolution_covers_all_income:
    type: boolean
    about:
      en: An adjustment by resolution ends the deduction for every other use
      es: El ajuste por resolución pone fin al descuento por cualquier otro uso
  prudence_after_deductions:
    type: boolean
    about:
      en: The prudence penalty is taken after the other deductions
      es: La penalización de prudencia se calcula tras las demás minoraciones
  share_aid_cap_pro_rata:
    type: boolean
    about:
      en: An installation's rows share its cap pro rata
      es: Las filas de una instalación se reparten su tope a prorrata
  one_aid_cap_per_company:
    type: boolean
    about:
      en: There is one cap on the aid margin for the whole company
      es: Hay un solo tope al margen de las ayudas para toda la empresa
  shorter_lives_from_amendment:
    type: boolean
    about:
      en: The shorter lives apply only to assets from 2026
      es: Las vidas útiles más cortas solo se aplican a las instalaciones desde 2026
  pay_on_account_by_days:
    type: boolean
    about:
      en: Payments on account go by days
      es: Los pagos a cuenta se calculan por días
  plan_at_amended_unit_values:
    type: boolean
    about:
      en: Assets of 2024 and 2025 take the unit values of Circular 7/2025
      es: Las instalaciones de 2024 y 2025 toman los valores unitarios de la Circular 7/2025
