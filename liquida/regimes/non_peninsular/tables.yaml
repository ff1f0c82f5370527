title:
  en: Generation in the non-peninsular territories
  es: Producción en los territorios no peninsulares
law: {en: Real Decreto 738/2015 (BOE-A-2015-8646), es: Real Decreto 738/2015 (BOE-A-2015-8646)}
currency: EUR
years: [2015, 2031]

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
      company: {required: true, spanish: [Titular, Empresa], about: {en: Its owner, es: Su titular}}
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
        about: {en: Hours of a full year instead of the type's, es: Horas de un año completo en lugar de las del tipo}
      om_forfeited:
        type: boolean
        spanish: [O&M fijo nulo]
        about:
          en: What the Ministry resolved under art. 29.3; if empty, the 30 % test decides
          es: Lo resuelto por el Ministerio según el art. 29.3; si falta, decide la regla del 30 %
    references:
      - {columns: [type_code], table: law_installation_types}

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
    key: [unit_id, date, hour]
    clock: &unit_clock {table: units, key: unit_id, column: territory, zones: {canaries: Atlantic/Canary}}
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
    columns:
      unit_id: *unit
      start_date: {type: date, required: true, spanish: [Fecha inicio], about: {en: First day, es: Primer día}}
      start_hour:
        {type: hour, day: start_date, default: 1, spanish: [Hora inicio], about: {en: First hour out, es: Primera hora}}
      end_date: {type: date, required: true, spanish: [Fecha fin], about: {en: Last day, es: Último día}}
      end_hour:
        {type: hour, day: end_date, spanish: [Hora fin],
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
    key: [type_code]
    columns:
      type_code: {required: true}
      zone: {type: choice, required: true, values: {balearics: [], canaries: [], ceuta_melilla: []}}
      technology: {}
      mw_min: {type: decimal, unit: MW}
      mw_max: {type: decimal, unit: MW}
      hours_normal_year: {type: decimal, unit: h, above: 0, about: {en: Hours of a normal year, es: Horas de un año normal}}
      hours_leap_year: {type: decimal, unit: h, above: 0, about: {en: Hours of a leap year, es: Horas de un año bisiesto}}
  fixed_om:
    about: {en: Unit values of fixed O&M, es: Valores unitarios de O&M fijo}
    key: [type_code]
    columns:
      type_code: {required: true}
      eur_per_mw: {type: decimal, unit: EUR/MW, min: 0, about: {en: Yearly fixed O&M, es: O&M fijo anual}}
      provisional: {type: boolean, default: false}
  constants:
    about: {en: Dates and numbers that the articles fix, es: Fechas y cifras que fija el articulado}
    key: [name]
    columns:
      name: {required: true}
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
