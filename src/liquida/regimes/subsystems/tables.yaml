title:
  en: Compensations between subsystems and pay of producer companies
  es: Compensaciones entre subsistemas y retribución de las empresas productoras
law:
  en: Order of 19 February 1988 (BOE-A-1988-4777)
  es: Orden de 19 de febrero de 1988 (BOE-A-1988-4777)
initials: SUB
currency: ESP
years: [1988, 1997]
paid_level: unit
negative_due_is_usual: true
parameters_file_required: true

inputs:
  units:
    about:
      en: Each generating unit, whole; of an autogenerator only the id and the kind are read
      es: Cada instalación de generación, completa; de un autogenerador solo se leen el código y el tipo
    spanish: [Instalaciones, Grupos, Unidades]
    required: true
    key: [unit_id]
    columns:
      unit_id: &unit
        <<: &id {required: true, lower_ascii: true}
        spanish: [Instalación, Grupo]
        about:
          en: A thermal group, or a set of hydro plants or autogenerators; every id is lower-case ASCII
          es: Un grupo térmico, o un conjunto de centrales hidráulicas o de autogeneradores; todo código va en minúsculas ASCII
      kind:
        type: choice
        required: true
        values: {plant: [central, planta], autogenerator: [autogenerador, autoproductor]}
        spanish: [Tipo]
        about:
          en: An autogenerator is any purchase under point 4
          es: Es autogenerador toda adquisición del apartado cuarto
      installed_mw:
        <<: &of_a_plant
          {type: decimal, refuse_more_decimals: true, required: true, required_when: kind = 'plant', read_when: kind = 'plant'}
        unit: MW
        above: 0
        spanish: [Potencia instalada b.c., Potencia instalada]
        about: {en: Installed power P at busbars, es: Potencia instalada P en barras de central}
      technical_minimum_mw:
        {<<: *of_a_plant, unit: MW, min: 0, spanish: [Mínimo técnico],
         about: {en: Technical minimum M, es: Mínimo técnico M}}
      investment_cost_pta:
        {<<: *of_a_plant, type: money, unit: pta, min: 0, spanish: [Coste estándar de inversión],
         about: {en: Yearly depreciation and return Cfg, es: Amortización y retribución anuales Cfg}}
      fixed_om_pta_kw:
        {<<: *of_a_plant, unit: pta/kW, min: 0, spanish: [Coste fijo de O&M],
         about: {en: Yearly fixed O&M Kf, es: Coste fijo anual de operación y mantenimiento Kf}}
      coef_j:
        {<<: *of_a_plant, unit: fraction, above: 0, below: 1, spanish: [j, Coeficiente j],
         about: {en: Part j of fixed O&M that ignores availability, es: Parte j del O&M fijo que no depende de la disponibilidad}}
      availability:
        {<<: *of_a_plant, unit: fraction, min: 0, max: 1, spanish: [Disponibilidad estándar, Disponibilidad],
         about: {en: Standard availability Kd, es: Disponibilidad estándar Kd}}
      variable_om_pta_kwh:
        {<<: *of_a_plant, unit: pta/kWh, min: 0, spanish: [Coste variable de O&M],
         about: {en: Variable O&M Kv, es: Coste variable de operación y mantenimiento Kv}}
      coef_a:
        {<<: *of_a_plant, min: 0, spanish: [a, Coeficiente a],
         about: {en: Weight a of coupled power in variable O&M, es: Peso a de la potencia acoplada en el O&M variable}}
      coef_b:
        {<<: *of_a_plant, min: 0, spanish: [b, Coeficiente b],
         about: {en: Weight b of output in variable O&M, es: Peso b de la generación en el O&M variable}}
      coef_r:
        {<<: *of_a_plant, above: 0, spanish: [r, Coeficiente r],
         about: {en: Divisor r of the power above the minimum, es: Divisor r de la potencia que excede del mínimo técnico}}

  unit_owners:
    about: {en: Who owns each plant and who buys from each autogenerator, es: Titulares de cada central y compradores de cada autogenerador}
    spanish: [Titulares, Propietarios, Participaciones]
    required: true
    may_be_empty: true
    key: [unit_id, company]
    columns:
      unit_id: &listed_unit {<<: *unit, about: {en: The unit, es: La instalación}}
      company: &company
        {<<: *id, spanish: [Empresa], about: {en: A company of the composition, es: Una empresa de la composición}}
      share_pct: &share
        <<: &number {type: decimal, refuse_more_decimals: true, required: true}
        unit: "%"
        above: 0
        max: 100
        spanish: [Participación]
        about: {en: The company's share of the unit, es: Participación de la empresa en la instalación}
    references: &of_a_unit
      - {columns: [unit_id], table: units}

  demand:
    about:
      en: Each subsystem's demand, by the hour or by blocks of identical hours within a month
      es: Demanda de cada subsistema, por horas o por bloques de horas iguales dentro de un mes
    spanish: [Demanda, Demandas]
    required: true
    may_be_empty: true
    key: [date, hour, subsystem]
    dated: {by: date}
    columns:
      date: &date
        {type: date, required: true, spanish: [Fecha], about: {en: The day the block starts, es: Día en que empieza el bloque}}
      hour: &hour
        {type: hour, required: true, spanish: [Hora, Periodo],
         about: {en: "Its first hour: 1 to 23, 24 or 25", es: "Su primera hora: de 1 a 23, 24 o 25"}}
      subsystem: &subsystem {names_company: true, <<: *id, spanish: [Subsistema], about: {en: The subsystem, es: El subsistema}}
      demand_mwh:
        {<<: *number, unit: MWh, above: 0, spanish: [Demanda b.c., Demanda],
         about: {en: Demand at busbars in each hour, es: Demanda en barras de central en cada hora}}
      hours:
        {type: integer, unit: h, min: 1, default: 1, spanish: [Horas],
         about: {en: Consecutive hours in the block, es: Horas consecutivas del bloque}}

  dispatch:
    about:
      en: The optimal balance; a row holds for its whole block, and a unit with no row is stopped
      es: El balance óptimo; cada fila vale para todo su bloque, y una instalación sin fila está parada
    spanish: [Balance óptimo, Despacho, Generación]
    required: true
    may_be_empty: true
    key: [date, hour, unit_id]
    dated: {by: date}
    columns:
      date: *date
      hour: *hour
      unit_id: *listed_unit
      energy_mwh:
        {<<: *number, unit: MWh, min: 0, spanish: [Generación, Energía],
         about: {en: Output G in each hour, es: Generación G en cada hora}}
      coupled_mw:
        <<: &zero_if_empty {<<: *number, required: false, min: 0, default: 0}
        unit: MW
        spanish: [Potencia disponible acoplada o en arranque, Potencia acoplada]
        about:
          en: Available power Pda, coupled or starting; unused for an autogenerator
          es: Potencia disponible Pda, acoplada o en arranque; no se usa en un autogenerador
      price_pta_kwh:
        {<<: *number, unit: pta/kWh, min: 0, spanish: [Coste estándar de combustible, Precio de adquisición, Precio],
         about: {en: Standard fuel cost or purchase price E, es: Coste estándar de combustible o precio de adquisición E}}
    references: *of_a_unit

  distribution:
    about: {en: Each company's yearly distribution standards, es: Estándares anuales de distribución de cada empresa}
    spanish: [Distribución]
    required: true
    may_be_empty: true
    key: [company]
    columns:
      company: *company
      investment_cost_pta:
        <<: &amount {type: money, unit: pta, refuse_more_decimals: true, required: true}
        min: 0
        spanish: [Coste de inversión]
        about: {en: Distribution investment cost Cfd, es: Coste de inversión en distribución Cfd}
      operating_cost_pta:
        {<<: *amount, min: 0, spanish: [Coste de explotación],
         about: {en: Distribution operating cost Cvd, es: Coste de explotación de la distribución Cvd}}
      policies:
        {<<: *zero_if_empty, spanish: [Pólizas],
         about: {en: Supply contracts N; unused for a producer, es: Pólizas N; no se usan en una empresa productora}}
      billed_power_kw:
        {<<: *zero_if_empty, unit: kW, spanish: [Potencia facturada ≥ 1 kV, Potencia facturada],
         about: {en: Power Pc billed at 1 kV or more; unused for a producer, es: Potencia Pc facturada a 1 kV o más; no se usa en una empresa productora}}

  market:
    about:
      en: Each company's sales, month by month; required in the annual run and from month 6
      es: Ventas de cada empresa, mes a mes; obligatoria en la liquidación anual y desde el mes 6
    spanish: [Mercado]
    key: [company, month]
    dated: {by: month}
    columns:
      company: *company
      month: &month {type: integer, required: true, min: 1, max: 12, spanish: [Mes], about: {en: The month, es: El mes}}
      revenue_pta:
        {<<: *amount, min: 0, spanish: [Ingresos a efectos de compensaciones, Ingresos],
         about: {en: That month's revenue for compensation purposes, es: Ingresos del mes a efectos de compensaciones}}
      standardised_demand_mwh:
        {<<: *number, unit: MWh, min: 0, spanish: [Demanda estandarizada b.c., Demanda estandarizada],
         about: {en: That month's standardised demand at busbars, es: Demanda estandarizada del mes en barras de central}}

  producers:
    about:
      en: A row for each producer; required if the composition has one
      es: Una fila por empresa productora; obligatoria si la composición tiene alguna
    spanish: [Empresas productoras, Productoras, Productores]
    key: [producer]
    columns:
      producer: {names_company: true, <<: *id, spanish: [Empresa productora, Productora], about: {en: The producer, es: La empresa productora}}
      previous_fixed_price_pta_kwh:
        {<<: *number, unit: pta/kWh, min: 0, spanish: [Pf t-1, Precio fijo del año anterior],
         about: {en: Last year's fixed price Pf, es: Precio fijo Pf del año anterior}}
      previous_energy_mwh:
        {<<: *number, unit: MWh, min: 0, spanish: [E t-1, Energía del año anterior],
         about: {en: Last year's energy, es: Energía del año anterior}}
      previous_fixed_cost_pta:
        {<<: *amount, above: 0, spanish: [Cf t-1, Coste fijo del año anterior],
         about: {en: Last year's fixed cost Cf, es: Coste fijo Cf del año anterior}}
      non_standard_cost_pta:
        {<<: *amount, min: 0, spanish: [Costes no estandarizados],
         about: {en: Yearly costs R that have no standard, es: Costes anuales R no estandarizados}}

  legacy:
    about:
      en: Results of the 1984 and 1987 Orders, cumulative and signed; required while the new method weighs less than 1
      es: Resultados de las Órdenes de 1984 y 1987, acumulados y con signo; obligatoria si el nuevo método pesa menos de 1
    spanish: [Método anterior, Régimen anterior, Compensaciones anteriores]
    key: [subsystem, month]
    dated: {by: month}
    columns:
      subsystem: *subsystem
      month: *month
      generation_pta:
        {<<: *amount, spanish: [Compensación por generación],
         about: {en: Earlier generation compensation to that month, es: Compensación por generación anterior hasta ese mes}}
      market_pta:
        {<<: *amount, spanish: [Compensación por mercado, Por mercado],
         about: {en: Earlier market compensation to that month, es: Compensación por mercado anterior hasta ese mes}}

  payments:
    about: {en: Payments on which late interest is worked out, es: Pagos sobre los que se calculan intereses de demora}
    spanish: [Pagos]
    key: [payment_id]
    dated: {by: month}
    columns:
      payment_id: {<<: *id, spanish: [Pago, Identificador], about: {en: The payment's code, es: Código del pago}}
      kind:
        type: choice
        required: true
        values: {on_account: [a cuenta], producer: [productora, empresa productora, productor], annual: [anual]}
        spanish: [Tipo, Clase]
        about:
          en: Monthly between subsystems, monthly to a producer, or annual between subsystems
          es: Mensual entre subsistemas, mensual a una empresa productora, o anual entre subsistemas
      month:
        <<: *month
        required_when: kind IN ('on_account', 'producer')
        about:
          en: Month of the run that raised the debt; unused if annual
          es: Mes de la liquidación que originó la deuda; no se usa si es anual
      debtor: {names_company: true, <<: *id, spanish: [Deudor], about: {en: The subsystem that pays, es: Subsistema que paga}}
      creditor: {names_company: true, <<: *id, spanish: [Acreedor], about: {en: The party that is paid, es: Quien cobra}}
      amount_pta: {<<: *amount, above: 0, spanish: [Importe], about: {en: The amount, es: El importe}}
      established_date:
        type: date
        spanish: [Fecha de liquidación]
        about:
          en: When the debt was established; if empty, the 14th of the next month
          es: Fecha en que se liquidó la deuda; si falta, el 14 del mes siguiente
      paid_date:
        type: date
        required: true
        spanish: [Fecha de pago]
        about:
          en: When it was paid or, if unpaid, the day up to which interest is claimed
          es: Fecha de pago o, si está pendiente, día hasta el que se reclaman intereses
      preferential_rate_pct:
        {mistaken_for_fraction: true,
         <<: *number, unit: "%", min: 0, spanish: [Tipo preferencial a tres meses, Tipo preferencial],
         about: {en: "Three-month preferential rate on the due date, a year", es: Tipo preferencial anual a tres meses al vencimiento}}

  composition:
    about:
      en: The companies of each party; replaces the whole of annexes I.1 and II.1
      es: Empresas de cada subsistema o productora; sustituye por completo los anexos I.1 y II.1
    spanish: [Composición]
    key: [party, company]
    columns: &membership
      party:
        {names_company: true,
         <<: *id, spanish: [Parte, Subsistema, Subsistema o productora],
         about: {en: A subsystem or a producer, es: Un subsistema o una empresa productora}}
      company: {<<: *company, about: {en: A company in it, es: Una empresa que lo integra}}
      role:
        type: choice
        required: true
        values: {subsystem: [subsistema], producer: [productora, empresa productora, productor]}
        spanish: [Función, Papel, Rol, Tipo]
        about: {en: What the party is, es: Si es subsistema o productora}
      share_pct: {<<: *share, about: {en: The part of the company that is in it, es: Parte de la empresa que se integra}}

parameters:
  composition:
    about: {en: The companies of each party (annexes I.1 and II.1), es: Empresas de cada subsistema o productora (anexos I.1 y II.1)}
    key: [party, company]
    columns: {<<: *membership, company_name: {}}
  market_cutoffs:
    about: {en: The last month of market results in each run, es: Último mes de mercado de cada liquidación}
    key: [run]
    columns:
      run: {required: true, values: {annual: [anual]}}
      market_month:
        {type: integer, required: true, min: 0, max: 12, about: {en: Last month of market results, es: Último mes de mercado}}
  constants:
    about: {en: Days of the calendar and the margin of the exchanges, es: Días del calendario y margen de los intercambios}
    key: [name]
    columns:
      name:
        required: true
        values:
          statement_day: [Último día para liquidar el mes]
          annual_due_month: [Mes de vencimiento de la liquidación anual]
          annual_due_day: [Día de vencimiento de la liquidación anual]
          exchange_epsilon: [Margen de los intercambios]
      number: {type: decimal, min: 0, about: {en: Number, es: Cifra}}

scalars:
  generation_margin:
    <<: &fraction {unit: fraction, min: 0, max: 1, decimals: 6, refuse_more_decimals: true}
    about: {en: Generation margin Π, es: Margen de generación Π}
  autogenerator_fixed_share:
    {<<: *fraction, about: {en: Fixed part α of purchases from autogenerators, es: Parte fija α de las compras a autogeneradores}}
  policy_weight:
    {<<: *fraction, about: {en: Weight of contracts in the commercial cost (y), es: Peso de las pólizas en el coste comercial (y)}}
  cost_per_policy_pta:
    <<: &not_negative {min: 0, decimals: 6, refuse_more_decimals: true}
    type: money
    unit: pta
    about: {en: Yearly commercial cost CN of a contract, es: Coste comercial anual CN por póliza}
  cost_per_kw_pta:
    {<<: *not_negative, type: money, unit: pta, about: {en: Yearly commercial cost CP of a kW, es: Coste comercial anual CP por kW}}
  working_capital_rate:
    {<<: *fraction, about: {en: Rate of return Rt on working capital, es: Tasa de retribución Rt del capital circulante}}
  structure_cost_pta_kwh:
    {<<: *not_negative, unit: pta/kWh, about: {en: A producer's structure cost (es), es: Coste de estructura de una productora (es)}}
  new_method_weight:
    {<<: *fraction, about: {en: Weight w of the 1988 method; 1989 has none of its own, es: Peso w del método de 1988; en 1989 debe aportarse}}
  working_capital_factor:
    {<<: *not_negative, unit: fraction, about: {en: Working capital as a share of costs, es: Capital circulante como proporción de los costes}}
  late_interest_spread_pct:
    {<<: *not_negative, unit: "%", about: {en: Points added to the preferential rate, es: Puntos que se suman al tipo preferencial}}
  payment_days: {type: integer, min: 0, about: {en: Days allowed to pay a monthly statement, es: Días para pagar una liquidación mensual}}
  interest_day_basis:
    {above: 0, decimals: 6, refuse_more_decimals: true, about: {en: Days in a year of interest, es: Días del año a efectos de intereses}}
  balance_tolerance_mwh:
    {<<: *not_negative, unit: MWh, about: {en: Mismatch allowed between an hour's output and demand, es: Descuadre horario admitido entre generación y demanda}}

  # The other reading of a disputed point. See `readings` in figures.yaml.
  scale_shares_to_whole:
    type: boolean
    about:
      en: Each company's listed shares are scaled up to 100 %
      es: Las participaciones en cada empresa se elevan hasta sumar el 100 %
  sell_slice_of_every_lot:
    type: boolean
    about:
      en: A seller parts with the same slice of every lot
      es: El vendedor cede la misma proporción de todos sus lotes
  resell_at_first_price:
    type: boolean
    about:
      en: Lots are compared once, with the first pool price
      es: Los lotes se comparan una sola vez, con el primer precio del intercambio
  only_sellers_resell:
    type: boolean
    about:
      en: Only subsystems with a surplus sell their dear lots
      es: Solo los subsistemas excedentarios ceden sus lotes caros
  lots_bear_output_om_only:
    type: boolean
    about:
      en: A plant's lot bears only the O&M that goes with output, Kv × b
      es: El lote de una central solo soporta el O&M ligado a la producción, Kv × b
  lots_bear_whole_price:
    type: boolean
    about:
      en: An autogenerator's lot bears its whole price
      es: El lote de un autogenerador soporta todo su precio
  share_producers_hourly:
    type: boolean
    about:
      en: Each hour's own share of demand splits a producer's energy and its running cost
      es: La cuota de demanda de cada hora reparte la energía de una productora y su coste variable
  beta_is_product:
    type: boolean
    about:
      en: β multiplies demand by cost, which rewards high cost
      es: β multiplica la demanda por el coste, lo que premia el mayor coste
  market_on_actual_demand:
    type: boolean
    about:
      en: Actual demand shares out the market result
      es: La demanda real reparte el resultado del mercado
  prorate_by_days:
    type: boolean
    about:
      en: Parts of a year go by days
      es: Las partes del año se cuentan por días
