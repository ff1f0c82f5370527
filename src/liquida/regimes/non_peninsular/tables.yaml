title:
  en: Generation in the non-peninsular territories
  es: Producción en los territorios no peninsulares
law: {en: Real Decreto 738/2015 (BOE-A-2015-8646), es: Real Decreto 738/2015 (BOE-A-2015-8646)}
initials: TNP
currency: EUR
years: [2015, 2031]
paid_level: unit

inputs:
  units:
    about: {en: The generating units in the year being settled, es: Los grupos de generación en el ejercicio liquidado}
    spanish: [Grupos, Unidades, Instalaciones]
    required: true
    key: [unit_id]
    columns:
      unit_id:
        required: true
        spanish: [Número de registro, Grupo, Nº de registro]
        about: {en: The unit's registry number, es: Número de registro del grupo}
      company:
        required: true
        spanish: [Titular, Empresa]
        about:
          en: Its first holder in the year; a sale goes in transfers
          es: Su primer titular en el ejercicio; una venta va en Cambios de titular
      name: {spanish: [Denominación, Nombre], about: {en: Its name, es: Su denominación}}
      territory: &territory
        type: choice
        required: true
        values:
          balearics: [Baleares, Islas Baleares, Illes Balears]
          canaries: [Canarias, Islas Canarias]
          ceuta: [Ceuta]
          melilla: [Melilla]
        spanish: [Territorio]
        about: {en: Where it is, es: Dónde está}
      type_code:
        spanish: [Instalación tipo]
        about:
          en: Installation type, as IT-0055; optional only if the columns below replace what it supplies
          es: Instalación tipo, como IT-0055; opcional solo si las columnas siguientes aportan sus valores
      net_mw:
        {type: decimal, unit: MW, required: true, above: 0, spanish: [Potencia neta],
         about: {en: Net power in the Ministry's register, es: Potencia neta en el registro del Ministerio}}
      life_start:
        {type: date, required: true, spanish: [Inicio vida útil regulatoria],
         about: {en: First day paid, es: Primer día retribuido}}
      life_end:
        {type: date, required: true, spanish: [Fin vida útil regulatoria],
         about: {en: "Last day paid, counting any extension", es: "Último día retribuido, con sus prórrogas"}}
      investment_annuity_eur:
        type: money
        unit: EUR
        min: 0
        spanish: [Anualidad de inversión (CIn)]
        about:
          en: The year's approved CI (art. 24.3); if empty, it is built from the investments
          es: CI aprobada para el año (art. 24.3); si falta, se calcula con las inversiones
      fixed_annuity_eur:
        type: money
        unit: EUR
        min: 0
        spanish: [Anualidad de la retribución fija (CFn)]
        about: {en: "The year's whole CF; if empty, it is computed", es: "CF completa del año; si falta, se calcula"}
      om_eur_per_mw:
        type: decimal
        unit: EUR/MW
        min: 0
        spanish: [Valor unitario de O&M fijo]
        about: {en: Yearly fixed O&M instead of the type's, es: O&M fijo anual en lugar del de la instalación tipo}
      standard_hours:
        type: decimal
        unit: h
        above: 0
        max: 8784
        spanish: [Horas de funcionamiento estándar]
        about:
          en: Hours of a full year instead of the type's; needed for a gas engine
          es: Horas de un año completo en lugar de las del tipo; necesarias en un motor de gas
      om_forfeited:
        type: boolean
        spanish: [O&M fijo nulo]
        about:
          en: What the Ministry resolved under art. 29.3; if empty, the 30 % test decides
          es: Lo resuelto por el Ministerio según el art. 29.3; si falta, decide la regla del 30 %
      emission_factor:
        type: decimal
        decimals: 12
        unit: tCO2/MWh
        min: 0
        spanish: [Factor de emisión (fie), Factor de emisión]
        about:
          en: Needed if the unit generated; 0 for a technology outside the allocation plan (art. 37.3)
          es: Necesario si el grupo generó; 0 si su tecnología no figura en el plan de asignación (art. 37.3)
      co2_class:
        values: &co2_classes
          combined_cycle_gasoil: [Ciclo combinado gasóleo, Ciclo combinado gasoil]
          combined_cycle_gas: [Ciclo combinado gas natural, Ciclo combinado gas]
          coal: [Carbón]
          diesel: [Diésel, Motor diésel, Grupo diésel]
          steam_fuel: [Vapor fuel, Turbina de vapor fuel]
          gas_turbine_gasoil: [Turbina de gas gasóleo, Turbina de gas gasoil]
          gas_turbine_gas: [Turbina de gas gas natural]
        spanish: [Tecnología y combustible]
        about:
          en: Its row of annex XVII, as diesel or combined_cycle_gas; needed if it emitted from 1 July 2023 on
          es: Su fila del anexo XVII, como diesel o combined_cycle_gas; necesaria si emitió desde el 1 de julio de 2023
      cor_e:
        type: decimal
        decimals: 12
        above: 0
        spanish: [Cor_e]
        about:
          en: The factor Cor_e of art. 37; needed if it emitted from 1 July 2023 on
          es: Factor Cor_e del art. 37; necesario si emitió desde el 1 de julio de 2023
    references:
      - {columns: [type_code], table: law_installation_types}
      - {columns: [co2_class], table: law_co2_correlation_all, when: SELECT production FROM given}

  investments:
    about: {en: "Recognised investments, none or several a unit", es: "Inversiones reconocidas, ninguna o varias por grupo"}
    spanish: [Inversiones]
    key: [investment_id]
    columns:
      investment_id: {required: true, spanish: [Inversión], about: {en: The investment's code, es: Código de la inversión}}
      unit_id: {required: true, spanish: [Número de registro, Grupo], about: {en: Its unit, es: Su grupo}}
      start_date:
        type: date
        required: true
        spanish: [Inicio vida útil regulatoria]
        about:
          en: The 1st of the month after final registration, unless legacy
          es: Día 1 del mes siguiente a la inscripción definitiva, salvo en el régimen anterior
      gross_eur:
        {type: money, unit: EUR, required: true, above: 0, spanish: [Valor de la inversión reconocida],
         about: {en: "Recognised value VI, net of aid", es: "Valor reconocido VI, neto de ayudas"}}
      life_years:
        {type: integer, unit: años, min: 1, max: 65, default: 25, spanish: [Vida útil],
         about: {en: Regulatory life in years, es: Vida útil regulatoria en años}}
      legacy:
        {type: boolean, default: false, spanish: [Régimen anterior],
         about: {en: Recognised before the decree (annex XVI), es: Reconocida antes del real decreto (anexo XVI)}}
    references: &of_a_unit
      - {columns: [unit_id], table: units}

  availability:
    about:
      en: Availability by the hour; a unit that appears here needs every hour of the run
      es: Disponibilidad horaria; un grupo que figure aquí necesita todas las horas liquidadas
    spanish: [Disponibilidad, Disponibilidades]
    quarter_hours: true
    key: [unit_id, date, hour]
    clock: &unit_clock {table: units, key: unit_id, column: territory, zones: {canaries: Atlantic/Canary}}
    dated: {by: date}
    columns:
      unit_id: &unit {required: true, spanish: [Grupo, Número de registro], about: {en: The unit, es: El grupo}}
      date: &date
        {type: date, required: true, spanish: [Fecha], about: {en: Civil date at the unit, es: Fecha civil en el grupo}}
      hour: &hour
        {type: hour, required: true, spanish: [Hora, Periodo],
         about: {en: "Rank of the hour in its day: 1 to 23, 24 or 25", es: "Número de la hora en su día: de 1 a 23, 24 o 25"}}
      available_mw:
        {type: decimal, unit: MW, required: true, min: 0, spanish: [Potencia disponible],
         about: {en: Mean available power, es: Potencia media disponible}}
      limited_mw:
        {type: decimal, unit: MW, min: 0, default: 0, spanish: [Limitación autorizada],
         about: {en: Power missing under an authorised limit, es: Potencia que falta por una limitación autorizada}}
    references: *of_a_unit

  outages:
    about:
      en: Outages as intervals, both ends included; with this table, a unit in neither form is fully available
      es: Indisponibilidades por intervalos, extremos incluidos; con esta tabla, un grupo sin datos está disponible
    spanish: [Indisponibilidades]
    may_be_empty: true
    clock: *unit_clock
    dated: {by: start_date, item: [unit_id], start: [start_date, start_hour]}
    columns:
      unit_id: *unit
      start_date: {type: date, required: true, spanish: [Fecha inicio], about: {en: First day, es: Primer día}}
      start_hour:
        {type: hour, day: start_date, default: 1, spanish: [Hora inicio], about: {en: First hour out, es: Primera hora}}
      end_date: {type: date, required: true, spanish: [Fecha fin], about: {en: Last day, es: Último día}}
      end_hour:
        {ends: true,
         type: hour, day: end_date, spanish: [Hora fin],
         about: {en: "Last hour out; if empty, the day's last", es: "Última hora; si falta, la última del día"}}
      unavailable_mw:
        {type: decimal, unit: MW, above: 0, spanish: [Potencia indisponible],
         about: {en: "Power lost; if empty, all of it", es: "Potencia perdida; si falta, toda"}}
      cause:
        type: choice
        default: forced
        values: {planned: [programada], forced: [fortuita], authorised_limit: [limitación, limitación autorizada]}
        spanish: [Tipo, Causa, "Tipo (programada, fortuita, limitación)"]
        about: {en: Why, es: Motivo}
    references: *of_a_unit

  production:
    about:
      en: Energy by the hour; a missing hour means stopped. With this table, variable costs are settled too
      es: Energía horaria; una hora sin fila es una hora parado. Con esta tabla se liquidan también los costes variables
    spanish: [Producción, Producciones, Generación]
    quarter_hours: true
    key: [unit_id, date, hour]
    clock: *unit_clock
    dated: {by: date, every_month: true}
    columns:
      unit_id: *unit
      date: *date
      hour: *hour
      energy_mwh:
        {type: decimal, unit: MWh, required: true, min: 0, spanish: [Energía en barras de central, Energía],
         about: {en: Net energy at the plant busbars, es: Energía neta en barras de central}}
      mode: &mode
        spanish: [Modo de funcionamiento, Modo]
        about:
          en: "Combined cycles only: 1TG, 1TG+1TV, 2TG+1TV or 3TG+1TV"
          es: "Solo en ciclos combinados: 1TG, 1TG+1TV, 2TG+1TV o 3TG+1TV"
      off_dispatch:
        type: boolean
        default: false
        spanish: [Ajeno al despacho]
        about:
          en: Ran for reasons foreign to the dispatch and to State rules (art. 31.6)
          es: Funcionó por causas ajenas al despacho y a la normativa estatal (art. 31.6)
      sale_price_eur_per_mwh:
        type: decimal
        unit: EUR/MWh
        spanish: [Precio horario de venta]
        about:
          en: Hourly sale price (annex I), needed in an off-dispatch hour; it may be negative
          es: Precio horario de venta (anexo I), necesario en una hora ajena al despacho; puede ser negativo
    references: *of_a_unit

  starts:
    about: {en: Each start as the system operator records it, es: Cada arranque según lo registra el operador del sistema}
    spanish: [Arranques]
    key: [unit_id, date, hour]
    clock: *unit_clock
    dated: {by: date}
    columns:
      unit_id: *unit
      date: *date
      hour: *hour
      hours_stopped:
        {type: decimal, decimals: 12, unit: h, required: true, above: 0, spanish: [Tiempo de parada],
         about: {en: Hours since the last stop, es: Horas desde la última parada}}
      mode:
        <<: *mode
        about:
          en: "Combined cycles only: the mode that the start reaches"
          es: "Solo en ciclos combinados: el modo que alcanza el arranque"
      after_trip:
        type: boolean
        default: false
        spanish: [Arranque por avería]
        about:
          en: Follows the unit's own breakdown, and so is not paid
          es: Sigue a una avería del propio grupo, por lo que no se retribuye
    references: *of_a_unit

  fuel:
    about:
      en: The authorised fuel mix of each month with a dispatched hour or a paid start
      es: Mezcla de combustibles autorizada de cada mes con horas despachadas o arranques retribuidos
    spanish: [Combustibles, Combustible]
    key: [unit_id, month, use, fuel]
    dated: {by: month}
    columns:
      unit_id: *unit
      month: &month
        {type: integer, required: true, min: 1, max: 12, spanish: [Mes], about: {en: Month of the year, es: Mes del año}}
      use:
        type: choice
        default: running
        values: {running: [marcha, funcionamiento], start: [arranque]}
        spanish: [Uso, "Uso (marcha, arranque)"]
        about: {en: What it was burnt for, es: Para qué se consumió}
      fuel: {required: true, spanish: [Combustible], about: {en: The fuel's name, es: Nombre del combustible}}
      tonnes:
        {type: decimal, decimals: 9, unit: t, required: true, above: 0, spanish: [Consumo],
         about: {en: Fuel burnt; only the proportions matter, es: Consumo; solo importan las proporciones}}
      price_eur_per_t:
        type: decimal
        decimals: 9
        unit: EUR/t
        required: true
        min: 0
        spanish: [Precio de combustible]
        about:
          en: Regulated settlement price, with logistics and any State excise duty
          es: Precio regulado de liquidación, con logística y, en su caso, el impuesto especial estatal
      pci_th_per_t:
        {type: decimal, decimals: 9, unit: th/t, required: true, above: 0, spanish: [PCI],
         about: {en: Measured lower heating value, es: Poder calorífico inferior medido}}
    references: *of_a_unit

  accounts:
    about:
      en: Income and costs of each month with energy or a paid start
      es: Ingresos y costes de cada mes con energía o arranques retribuidos
    spanish: [Cuentas, Ingresos y costes]
    key: [unit_id, month]
    dated: {by: month}
    columns:
      unit_id: *unit
      month: *month
      dispatch_income_eur:
        type: money
        unit: EUR
        required: true
        spanish: [Liquidación del despacho]
        about:
          en: What the system operator settled in the dispatch (art. 72.1.c)
          es: Lo liquidado en el despacho por el operador del sistema (art. 72.1.c)
      other_costs_eur:
        type: money
        unit: EUR
        default: 0
        spanish: [Otros costes operativos]
        about:
          en: Access tolls, operator fees and, unless it is computed, the generation tax (art. 36)
          es: Peajes de acceso, financiación del operador y, salvo que se calcule, impuesto sobre la producción (art. 36)
      fuel_invoice_eur:
        type: money
        unit: EUR
        min: 0
        spanish: [Coste de adquisición de combustible]
        about:
          en: Fuel invoiced, with logistics; needed in annual runs up to 2022
          es: Combustible facturado, con logística; necesario en las liquidaciones anuales hasta 2022
    references: *of_a_unit

  transfers:
    about:
      en: Units that change hands during the year. The unit stays one row of units, and its other tables cover the whole year
      es: Grupos que cambian de titular durante el ejercicio. El grupo sigue siendo una fila de Grupos, y sus demás tablas cubren todo el año
    spanish: [Cambios de titular, Transmisiones, Cambios de titularidad]
    key: [unit_id, date]
    dated: {by: date}
    columns:
      unit_id: *unit
      date:
        type: date
        required: true
        spanish: [Fecha de efectos, Fecha]
        about:
          en: The new holder's first day; the 1st of a month if there is production data
          es: Primer día del nuevo titular; el día 1 de un mes si hay datos de producción
      company:
        required: true
        spanish: [Nuevo titular, Titular, Empresa]
        about: {en: The new holder; it need not appear in units, es: El nuevo titular; no hace falta que figure en Grupos}
    references: *of_a_unit

  budget_payments:
    about:
      en: What the State budget paid on account. Only a monthly run with split_financing counts it
      es: Lo abonado a cuenta con cargo a los Presupuestos Generales del Estado. Solo computa en una liquidación mensual con split_financing
    spanish: [Pagos PGE, Pagos a cuenta, Abonos PGE]
    key: [company, month]
    dated: {by: month}
    columns:
      company: {required: true, spanish: [Titular, Empresa], about: {en: The company paid, es: La empresa que cobra}}
      month:
        <<: *month
        about: {en: The month that the payment is for, es: Mes al que corresponde el pago}
      amount_eur:
        type: money
        unit: EUR
        required: true
        spanish: [Abonado con cargo a PGE, Importe]
        about:
          en: Paid on account (RD 680/2014 art. 4.b); it may be negative
          es: Abonado a cuenta (RD 680/2014 art. 4.b); puede ser negativo

parameters:
  seasonality:
    about: {en: Seasonal factors (annex V), es: Factores de estacionalidad (anexo V)}
    key: [territory, month]
    columns:
      territory: *territory
      month: {type: integer, required: true, min: 1, max: 12}
      season: {}
      factor: {type: decimal, min: 0, about: {en: Seasonal factor, es: Factor de estacionalidad}}
  installation_types:
    about: {en: Installation types and their standard hours, es: Instalaciones tipo y sus horas estándar}
    independent_rows: true
    key: [type_code]
    columns:
      type_code: {required: true}
      zone: {type: choice, required: true, values: {balearics: [Baleares], canaries: [Canarias], ceuta_melilla: [Ceuta y Melilla]}}
      technology: {}
      mw_min: {type: decimal, unit: MW}
      mw_max: {type: decimal, unit: MW}
      hours_normal_year: {type: decimal, unit: h, above: 0, about: {en: Hours of a normal year, es: Horas de un año normal}}
      hours_leap_year: {type: decimal, unit: h, above: 0, about: {en: Hours of a leap year, es: Horas de un año bisiesto}}
  fixed_om:
    about: {en: Unit values of fixed O&M, es: Valores unitarios de O&M fijo}
    independent_rows: true
    key: [type_code]
    columns:
      type_code: {required: true}
      eur_per_mw: {type: decimal, unit: EUR/MW, min: 0, about: {en: Yearly fixed O&M, es: O&M fijo anual}}
      provisional: {type: boolean, default: false}
  variable_costs:
    about: {en: "Heat curves, starts and variable O&M", es: "Curvas de consumo, arranques y O&M variable"}
    independent_rows: true
    key: [type_code, mode]
    columns:
      type_code: {required: true}
      mode: {}
      a: {type: decimal, unit: th/h, about: {en: Constant term of the heat curve, es: Término constante de la curva de consumo (a)}}
      b: {type: decimal, unit: th/MWh, about: {en: Linear term, es: Término lineal (b)}}
      c: {type: decimal, unit: th/h/MW², about: {en: Quadratic term, es: Término cuadrático (c)}}
      start_a: {type: decimal, unit: th, min: 0, about: {en: Heat of a cold start, es: Consumo de un arranque en frío}}
      start_b: {type: decimal, unit: h, above: 0, about: {en: Cooling time constant, es: Constante de enfriamiento}}
      start_hours_cap:
        {type: decimal, unit: h, min: 0, about: {en: Most hours stopped that count, es: Máximo de horas de parada computables}}
      om_eur_per_mwh: {type: decimal, unit: EUR/MWh, min: 0, about: {en: Variable O&M, es: O&M variable}}
      start_om_eur: {type: decimal, unit: EUR, min: 0, about: {en: O&M of a start, es: O&M de un arranque}}
      provisional: {type: boolean, default: false}
  co2_correlation:
    about: {en: Gross over net energy (annex XVII), es: Relación entre energía bruta y neta (anexo XVII)}
    key: [co2_class]
    columns:
      co2_class: {required: true, values: *co2_classes, about: {en: Technology, es: Tecnología}}
      cor_p: {type: decimal, above: 0, about: {en: Gross over net energy, es: Energía bruta entre energía neta}}
  taxed_quarters:
    about: {en: Each quarter's part in the base of the generation tax, es: Parte de cada trimestre en la base del impuesto sobre la producción}
    key: [quarter]
    columns:
      quarter: {type: integer, required: true, min: 1, max: 4}
      taxed_share:
        {type: decimal, unit: fraction, min: 0, max: 1, about: {en: Share of the pay that is taxed, es: Parte gravada de la retribución}}
  constants:
    about: {en: Dates and numbers that the articles fix, es: Fechas y cifras que fija el articulado}
    key: [name]
    columns:
      name:
        required: true
        values:
          limits_excused_from: [Inicio de la exención de las limitaciones autorizadas]
          legacy_started_by: [Último inicio de una inversión del régimen anterior]
          decree_in_force_from: [Entrada en vigor del real decreto]
          standard_life_years: [Vida útil regulatoria general]
          invoices_corrected_until: [Fin de la corrección por factura de combustible]
          invoice_saving_share: [Parte del ahorro de combustible que se devuelve]
          co2_factors_from: [Inicio de la aplicación de Cor_p y Cor_e]
          plausible_load: [Carga máxima verosímil]
          start_caps_empowered_from: [Inicio de la habilitación para ampliar las horas de parada]
          first_start_hours_cap: [Máximo original de horas de parada]
          plausible_other_costs: [Otros costes máximos verosímiles]
      day: {type: date, about: {en: Date, es: Fecha}}
      number: {type: decimal, about: {en: Number, es: Cifra}}

scalars:
  financial_rate:
    {unit: fraction, min: 0, max: 1, about: {en: Financial rate of return, es: Tasa de retribución financiera}}
  unavailability_threshold:
    unit: fraction
    min: 0
    max: 1
    about: {en: Share of hours out that forfeits fixed O&M, es: Proporción de horas indisponibles que anula el O&M fijo}
  count_partial_outages:
    type: boolean
    about: {en: Partial outages count towards that share, es: Las indisponibilidades parciales cuentan en esa proporción}
  prorate_fixed_om:
    {type: boolean, about: {en: Fixed O&M is prorated in a part year, es: El O&M fijo se prorratea en un año incompleto}}
  regulation_band_share:
    unit: fraction
    min: 0
    max: 1
    about: {en: Regulation band as a share of running fuel, es: Banda de regulación como parte del coste de combustible}
  co2_price_eur_per_t:
    required: false
    unit: EUR/t
    min: 0
    about:
      en: The year's price of an emission allowance, needed if a unit emitted
      es: Precio del derecho de emisión del ejercicio, necesario si algún grupo emitió
  compute_generation_tax:
    type: boolean
    required: false
    about: {en: The generation tax is computed and paid back, es: Se calcula y reintegra el impuesto sobre la producción}
  generation_tax_rate:
    {unit: fraction, min: 0, max: 0.5, about: {en: Rate of the generation tax, es: Tipo del impuesto sobre la producción}}
  tax_in_own_base:
    {type: boolean, about: {en: The refund of the tax is itself taxed, es: El reintegro del impuesto forma parte de su base}}
  split_financing:
    type: boolean
    required: false
    about:
      en: Each total is split between the State budget and the electricity system
      es: Cada total se reparte entre los Presupuestos y el sistema eléctrico
  budget_share:
    unit: fraction
    min: 0
    max: 1
    about: {en: The State budget's share of the extra cost, es: Parte del extracoste a cargo de los Presupuestos}
  system_ceiling_eur:
    type: money
    required: false
    unit: EUR
    min: 0
    about: {en: The year's amount charged to the electricity system, es: Cuantía anual a cargo del sistema eléctrico}
  pay_last_day:
    {type: boolean, about: {en: The last day of a unit's life is paid, es: Se retribuye el último día de vida útil}}
  count_real_hours:
    {type: boolean, about: {en: Life hours follow the clock changes, es: Las horas de vida siguen los cambios de hora}}
  pay_off_dispatch_costs:
    type: boolean
    about:
      en: Off-dispatch hours earn O&M, starts and emission rights
      es: Las horas ajenas al despacho devengan O&M, arranques y derechos de emisión
  pay_mode_changes:
    type: boolean
    about: {en: A cycle's step up to a higher mode is paid, es: Se retribuye el paso de un ciclo a un modo superior}
  backdate_start_caps:
    type: boolean
    about:
      en: The longer caps on hours stopped apply from 1 January 2020
      es: Los máximos ampliados de horas de parada rigen desde el 1 de enero de 2020
  tax_fixed_as_accrued:
    type: boolean
    about:
      en: Fixed pay is taxed in the quarter in which monthly runs accrue it
      es: La retribución fija se grava en el trimestre en que la devengan las liquidaciones mensuales
  seller_keeps_accrued:
    type: boolean
    about: {en: The seller of a unit keeps the fixed pay accrued, es: El vendedor de un grupo conserva la retribución fija devengada}
