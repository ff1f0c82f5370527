title:
  en: Real costs of the domestic-coal plants
  es: Costes reales de las centrales de carbón autóctono
law:
  en: Resolución de 2 de agosto de 2016 (BOE-A-2016-7799) and Real Decreto 134/2010 (BOE-A-2010-3158)
  es: Resolución de 2 de agosto de 2016 (BOE-A-2016-7799) y Real Decreto 134/2010 (BOE-A-2010-3158)
initials: CAR
currency: EUR
years: [2011, 2014]
paid_level: unit
negative_due_is_usual: true
issued_figure: adjustment
issued_terms: {regulated_remuneration: 1, other_aid: -1, market_energy_value: 1, provisional_revenue: -1}
parameters_file_required: true
scalar_years_shipped_later: [2011, 2012, 2014]

# Amounts are decimals, not money: an hour's value may hold fractions of a cent, and only sums are rounded.
inputs:
  plants:
    about:
      en: The plants being settled, with what the year's resolutions fix for each
      es: Las centrales que se liquidan, con lo que fijan para cada una las resoluciones del año
    spanish: [Centrales, Plantas, Instalaciones]
    required: true
    key: [plant]
    columns:
      plant: &plant
        required: true
        values:
          teruel: [Teruel]
          compostilla: [Compostilla]
          narcea: [Narcea 3]
          robla: [La Robla 2, Robla 2, La Robla]
          anllares: [Anllares, Anllares 1]
          soto-ribera: [Soto de Ribera 3, Soto Ribera 3, Soto de Ribera]
          guardo: [Guardo 2]
          puentenuevo: [Puentenuevo 3, Puente Nuevo]
          elcogas: [Elcogás]
          escucha: [Escucha]
        spanish: [Central]
        about: {en: A plant of RD 134/2010 annex II, es: Una central del anexo II del RD 134/2010}
      programming_start:
        {type: date, required: true, spanish: [Inicio de programación],
         about: {en: First day of effective programming in the year, es: Primer día de programación efectiva del año}}
      max_volume_mwh:
        {type: decimal, unit: MWh, required: true, above: 0, spanish: [Volumen máximo],
         about: {en: "Maximum annual volume, as last amended", es: "Volumen máximo anual, tras su última modificación"}}
      mandated_coal_t:
        {type: decimal, unit: t, required: true, min: 0, spanish: [Carbón a adquirir],
         about: {en: Domestic coal that the plant had to buy, es: Carbón autóctono que la central debía adquirir}}
      authorised_stock_t:
        {type: decimal, unit: t, min: 0, default: 0, spanish: [Stock autorizado],
         about: {en: Stock at the plant authorised for use, es: Stock en central cuyo uso se autorizó}}
      port_distance_km:
        {type: decimal, unit: km, required: true, min: 0, spanish: [Distancia a puerto],
         about: {en: Distance from the port (DIST), es: Distancia entre puerto y central (DIST)}}
      reference_consumption_te_mwh:
        {type: decimal, decimals: 12, unit: te/MWh, required: true, above: 0, spanish: [Consumo específico],
         about: {en: Provisional specific consumption, es: Consumo específico provisional}}
      reference_domestic_share:
        type: decimal
        decimals: 12
        unit: fraction
        required: true
        min: 0
        max: 1
        spanish: [Tanto por uno de autóctono]
        about: {en: Provisional share of domestic coal in the heat, es: Parte provisional del carbón autóctono en las termias}
      emissions_t:
        {type: decimal, unit: t, min: 0, spanish: [Emisiones RENADE, Emisiones],
         about: {en: Verified CO2 of the whole site, es: CO2 verificado de todo el emplazamiento}}
      coal_price_eur_t: &coal_price
        type: decimal
        unit: EUR/t
        above: 0
        spanish: [PRCA]
        about:
          en: Regulated price of domestic coal; in plants, it replaces or supplies that of annex II
          es: Precio regulado del carbón autóctono; en las centrales, sustituye o aporta el del anexo II
      coal_hhv_te_t: &coal_hhv
        type: decimal
        unit: te/t
        above: 0
        spanish: [PCS]
        about:
          en: Regulated higher heating value of domestic coal; in plants, it replaces or supplies that of annex II
          es: Poder calorífico superior regulado del carbón autóctono; en las centrales, sustituye o aporta el del anexo II
      loss_cost_eur_mwh: &loss_cost
        type: decimal
        unit: EUR/MWh
        min: 0
        spanish: [Cf]
        about:
          en: Cost of fuel losses; in plants, it replaces or supplies that of annex II
          es: Coste de las mermas de combustible; en las centrales, sustituye o aporta el del anexo II
      free_allocation_t:
        type: decimal
        unit: t
        min: 0
        spanish: [Asignación gratuita]
        about:
          en: The whole site's free CO2 allowances for the year (Orden PRE/3420/2007); 2011 and 2012 only, and 0 is a value
          es: Derechos de emisión gratuitos de todo el emplazamiento en el año (Orden PRE/3420/2007); solo en 2011 y 2012, y 0 es un valor
    references:
      - {columns: [plant], table: law_plant_list}

  units:
    about:
      en: Each plant's generating units, with the site's others if they share its emissions or free allowances
      es: Los grupos de cada central, con los demás del emplazamiento si comparten sus emisiones o sus derechos gratuitos
    spanish: [Grupos, Unidades]
    required: true
    key: [unit]
    columns:
      unit: &unit {required: true, spanish: [Grupo], about: {en: The unit's code, es: Código del grupo}}
      plant: *plant
      in_mechanism:
        type: boolean
        default: true
        spanish: [Adscrito]
        about:
          en: False for the site's other units, which count only in prorating emissions and free allowances
          es: Falso en los demás grupos del emplazamiento, que solo cuentan al prorratear las emisiones y los derechos gratuitos
      net_power_mw:
        {type: decimal, unit: MW, required: true, above: 0, spanish: [Potencia neta],
         about: {en: Registered net power, es: Potencia neta inscrita}}
      desulphurisation:
        {type: boolean, default: false, spanish: [Desulfuración],
         about: {en: It has a desulphurisation plant, es: Dispone de planta de desulfuración}}
      emissions_t:
        type: decimal
        unit: t
        min: 0
        spanish: [Emisiones verificadas, Emisiones]
        about:
          en: Verified CO2 of the unit, over the same span as its production
          es: CO2 verificado del grupo, en el mismo periodo que su producción
      co2_cost_eur_mwh:
        type: decimal
        unit: EUR/MWh
        min: 0
        spanish: [Coste CO2]
        about:
          en: Replaces the computed CO2 cost; required in 2011 and 2012 unless the plant gives its free allowances
          es: Sustituye al coste de CO2 calculado; obligatorio en 2011 y 2012 si la central no aporta su asignación gratuita
    references: &of_a_plant
      - {columns: [plant], table: plants}

  owners:
    about: {en: Who owns each plant, es: Los titulares de cada central}
    spanish: [Titulares, Propietarios, Participaciones, Empresas]
    required: true
    key: [plant, company]
    columns:
      plant: *plant
      company: {required: true, spanish: [Empresa, Titular], about: {en: An owner, es: Un titular}}
      share_pct:
        {type: decimal, decimals: 12, unit: "%", required: true, above: 0, spanish: [Participación],
         about: {en: Its share; those of a plant add up to 100, es: Su participación; las de una central suman 100}}
    references: *of_a_plant

  production:
    about:
      en: Metered output by the hour; an absent hour is zero
      es: Producción horaria medida; una hora que no figura vale cero
    spanish: [Producción, Producciones, Producción horaria, Medidas]
    required: true
    quarter_hours: true
    key: [unit, date, hour]
    dated: {by: date}
    columns:
      unit: *unit
      date: &date {type: date, required: true, spanish: [Fecha], about: {en: Civil date, es: Fecha civil}}
      hour: &hour
        {type: hour, required: true, spanish: [Hora, Periodo],
         about: {en: "Rank of the hour in its day: 1 to 23, 24 or 25", es: "Número de la hora en su día: de 1 a 23, 24 o 25"}}
      net_mwh:
        {type: decimal, unit: MWh, required: true, spanish: [Energía neta],
         about: {en: Net energy at the busbars; negative when stopped, es: Energía neta en barras; negativa en parada}}
      provisional_mwh:
        {type: decimal, unit: MWh, min: 0, default: 0, spanish: [Energía RGS],
         about: {en: Energy settled at the provisional regulated price, es: Energía liquidada al precio regulado provisional}}
      provisional_eur:
        type: decimal
        unit: EUR
        min: 0
        default: 0
        spanish: [Importe RGS]
        about:
          en: "That energy's full value at that price: market part plus top-up"
          es: "Valor íntegro de esa energía a ese precio: parte de mercado más complemento"
    references: &of_a_unit
      - {columns: [unit], table: units}

  market_prices:
    about:
      en: The Spanish day-ahead price of every hour with output
      es: El precio español del mercado diario en cada hora con producción
    spanish: [Precios, Precios de mercado, Precios mercado diario, Precios del mercado diario, Mercado diario]
    required: true
    day_ahead_prices: true
    quarter_hours: true
    key: [date, hour]
    dated: {by: date}
    columns:
      date: *date
      hour: *hour
      price_eur_mwh:
        {type: decimal, unit: EUR/MWh, required: true, spanish: [Precio mercado diario, Precio],
         about: {en: Day-ahead price, es: Precio del mercado diario}}

  fuel_consumption:
    about:
      en: Fuel burnt; a monthly record must be split at the start of programming and at the cut-off date
      es: Combustible consumido; un registro mensual debe partirse en el inicio de programación y en la fecha de corte
    spanish: [Consumos, Consumo, Consumos de combustible, Consumo de combustible]
    required: true
    dated: {by: date, item: [unit]}
    columns:
      unit: *unit
      date: {<<: *date, about: {en: Day of burning, es: Día del consumo}}
      fuel: &fuel
        type: choice
        required: true
        values:
          domestic_coal: [carbón autóctono, carbón nacional, autóctono]
          imported_coal: [carbón de importación, carbón importado, importación]
          coke: [coque, coque de petróleo]
          natural_gas: [gas natural]
          auxiliary: [auxiliar, combustible auxiliar, combustibles auxiliares]
        spanish: [Combustible]
        about:
          en: The fuel; gas is auxiliary anywhere but at the gasification plant
          es: El combustible; el gas es auxiliar salvo en la central de gasificación
      quantity:
        type: decimal
        other_units: [t, m3, kl]
        required: true
        min: 0
        spanish: [Consumo, Cantidad]
        about:
          en: "In t; natural gas in m3; auxiliary fuels in t, kl or m3"
          es: "En t; el gas natural, en m3; los auxiliares, en t, kl o m3"
      hhv_te:
        {other_units: [te/t, te/m3, te/kl],
         type: decimal, unit: te, required: true, spanish: [PCS],
         about: {en: Higher heating value per unit of quantity, es: Poder calorífico superior por unidad de cantidad}}
      lhv_te:
        type: decimal
        unit: te/t
        required_when: fuel = 'imported_coal'
        spanish: [PCI]
        about:
          en: Lower heating value; required for imported coal
          es: Poder calorífico inferior; obligatorio en el carbón de importación
      justified_quantity:
        type: decimal
        other_units: [t, m3, kl]
        min: 0
        spanish: [Cantidad justificada]
        about:
          en: The part of an auxiliary fuel that the regulator accepts; if empty, all of it
          es: Parte de un combustible auxiliar que acepta el regulador; si falta, todo
    references: *of_a_unit

  fuel_purchases:
    about:
      en: Fuel bought; a header alone states that the plants ran on their stock
      es: Combustible adquirido; la cabecera sola declara que las centrales solo consumieron su stock
    spanish: [Compras, Compras de combustible, Adquisiciones]
    required: true
    may_be_empty: true
    dated: {by: date, item: [plant]}
    columns:
      plant: *plant
      date: {<<: *date, about: {en: Day of delivery, es: Día de la entrega}}
      fuel: *fuel
      supplier:
        required_when: fuel = 'domestic_coal'
        spanish: [Suministrador, Proveedor, Productor]
        about: {en: The seller; required for domestic coal, es: El vendedor; obligatorio en el carbón autóctono}
      quantity:
        type: decimal
        other_units: [t, m3, kl, MWh]
        required: true
        min: 0
        spanish: [Cantidad]
        about:
          en: "As in consumption, but natural gas in MWh (HHV)"
          es: "Como en los consumos, pero el gas natural en MWh (PCS)"
      hhv_te:
        type: decimal
        other_units: [te/t, te/m3, te/kl]
        unit: te
        required_when: fuel IN ('coke', 'auxiliary')
        spanish: [PCS]
        about:
          en: Higher heating value per unit of quantity; required for coke and auxiliary fuels
          es: Poder calorífico superior por unidad de cantidad; obligatorio en el coque y los auxiliares
      amount_eur:
        {type: decimal, unit: EUR, required: true, spanish: [Importe],
         about: {en: "Invoiced, delivered at the plant, before VAT", es: "Facturado, puesto en central, sin IVA"}}
      paid_eur:
        {type: decimal, unit: EUR, spanish: [Importe abonado],
         about: {en: "Really paid; if empty, the amount invoiced", es: "Realmente abonado; si falta, lo facturado"}}
      mandated:
        {type: boolean, default: true, spanish: [Carbón regulado],
         about: {en: Domestic coal bought under the obligation, es: Carbón autóctono de adquisición obligatoria}}
      for_generation:
        type: boolean
        default: true
        spanish: [Destinado a generación]
        about:
          en: Bought to generate electricity; false for natural gas resold or put to another use, and no effect on other fuels
          es: Adquirido para generar electricidad; falso en el gas natural revendido o con otro uso, y sin efecto en los demás combustibles
    references: *of_a_plant

  assets:
    about: {en: "Audited investments, none or several a unit", es: "Inversiones auditadas, ninguna o varias por grupo"}
    spanish: [Activos, Inversiones, Inmovilizado]
    key: [unit, asset]
    columns:
      unit: *unit
      asset: {required: true, spanish: [Activo], about: {en: The asset's code, es: Código del activo}}
      kind:
        type: choice
        required: true
        values: {desulphurisation: [desulfuración], gasification: [gasificación], other: [otro, otros, otra]}
        spanish: [Tipo]
        about: {en: What it is, es: Clase de activo}
      opening_net_value_eur:
        type: decimal
        unit: EUR
        required: true
        min: 0
        spanish: [Valor neto (VNI), VNI]
        about:
          en: Audited net value at 31 December of the year before
          es: Valor neto auditado a 31 de diciembre del año anterior
      depreciation_eur:
        type: decimal
        unit: EUR
        required_when: kind = 'other'
        min: 0
        spanish: [Amortización]
        about:
          en: Audited charge for the whole year; required for other assets, else a straight line if empty
          es: Dotación auditada del año completo; obligatoria en otros activos y, en los demás, lineal si falta
    references: *of_a_unit

  receipts:
    about: {en: Capacity payments and other aid received, es: Pagos por capacidad y otras ayudas percibidos}
    spanish: [Ingresos, Cobros]
    dated: {by: month, item: [unit]}
    columns:
      unit: *unit
      month:
        {type: integer, required: true, min: 1, max: 12, spanish: [Mes],
         about: {en: The month it belongs to, es: Mes al que corresponde}}
      concept:
        type: choice
        required: true
        values:
          capacity_payment: [pago por capacidad, pagos por capacidad]
          other_aid: [otras ayudas, otra ayuda]
        spanish: [Concepto]
        about: {en: What it is for, es: A qué corresponde}
      amount_eur:
        {type: decimal, unit: EUR, required: true, spanish: [Importe],
         about: {en: Received; negative if returned, es: Percibido; negativo si se devuelve}}
    references: *of_a_unit

parameters:
  plant_list:
    about: {en: The plants in the mechanism (RD 134/2010 annex II.1), es: Las centrales del mecanismo (RD 134/2010 anexo II.1)}
    key: [plant]
    columns:
      plant: *plant
      name: {}
      coal_class:
        type: choice
        required: true
        values: {black_lignite: [lignito negro], hard_coal: [hulla o antracita, hulla, antracita]}
        about: {en: Class of domestic coal, es: Clase de carbón autóctono}
      igcc: {type: boolean, required: true, about: {en: Gasification plant, es: Central de gasificación integrada}}
  plant_values:
    about: {en: Values fixed for each plant (annex II a to c), es: Valores fijados para cada central (anexo II a-c)}
    years_shipped_later: [2012, 2014]
    key: [plant]
    columns: {plant: *plant, coal_price_eur_t: *coal_price, coal_hhv_te_t: *coal_hhv, loss_cost_eur_mwh: *loss_cost}
  constants:
    about: {en: "Years, tolerances and plausibility bounds", es: "Años, tolerancias y límites de verosimilitud"}
    key: [name]
    columns:
      name:
        required: true
        values:
          method_year: [Ejercicio del método]
          first_depreciation_year: [Primer año de amortización]
          first_year_without_free_co2: [Primer año sin derechos gratuitos]
          justification_tolerance: [Tolerancia de las justificaciones]
          max_output_to_net_power: [Producción máxima sobre la potencia neta]
          min_specific_consumption_te_mwh: [Consumo específico mínimo]
          max_specific_consumption_te_mwh: [Consumo específico máximo]
          min_emission_factor_t_mwh: [Factor de emisión mínimo]
          max_emission_factor_t_mwh: [Factor de emisión máximo]
      number: {type: decimal, decimals: 12, min: 0, about: {en: Number, es: Cifra}}
  heating_value_limits:
    about: {en: Plausible heating values, es: Poderes caloríficos verosímiles}
    key: [fuel]
    columns:
      fuel: *fuel
      min_te: {type: decimal, unit: te, required: true, above: 0}
      max_te: {type: decimal, unit: te, required: true, above: 0}

scalars:
  fixed_om_eur_mw: {unit: EUR/MW, min: 0, about: {en: Yearly fixed O&M (CFOM), es: O&M fijo anual (CFOM)}}
  fixed_om_igcc_eur_mw:
    {unit: EUR/MW, min: 0, about: {en: Yearly fixed O&M of the gasification plant, es: O&M fijo anual de la central de gasificación}}
  fixed_om_desulphurisation_eur_mw:
    {unit: EUR/MW, min: 0, about: {en: Fixed O&M added for desulphurisation, es: O&M fijo adicional por desulfuración}}
  coke_reference_hhv_te_t:
    {unit: te/t, above: 0, about: {en: Reference HHV of coke, es: PCS de referencia del coque (PCS_COQ_REF)}}
  api2_reference_lhv_te_t:
    {unit: te/t, above: 0, about: {en: LHV of the API 2 index, es: PCI de la referencia API 2 (PCI_IMP_REF)}}
  variable_om_black_lignite_eur_mwh:
    {unit: EUR/MWh, min: 0, about: {en: Variable O&M with black lignite, es: O&M variable con lignito negro}}
  variable_om_hard_coal_eur_mwh:
    {unit: EUR/MWh, min: 0, about: {en: Variable O&M with hard coal or anthracite, es: O&M variable con hulla o antracita}}
  variable_om_desulphurisation_eur_mwh:
    {unit: EUR/MWh, min: 0, about: {en: Variable O&M added for desulphurisation, es: O&M variable adicional por desulfuración}}
  variable_om_igcc_supplement_eur_mwh:
    unit: EUR/MWh
    min: 0
    about: {en: Variable O&M added at the gasification plant, es: O&M variable adicional de la central de gasificación}
  mechanism_start_day:
    type: integer
    min: 1
    max: 365
    about: {en: Day of the year on which the mechanism starts, es: Día del año en que comienza el mecanismo}
  co2_reference_hours:
    unit: h
    required: false
    above: 0
    about:
      en: Full-load hours over which free allowances are spread
      es: Horas a plena carga entre las que se reparten los derechos gratuitos
  generation_toll_eur_mwh: {unit: EUR/MWh, min: 0, about: {en: Generation toll, es: Peaje de generación}}
  return_spread:
    {unit: fraction, min: 0, about: {en: Spread over the bond yield, es: Diferencial sobre el rendimiento de las obligaciones}}
  life_desulphurisation_years:
    {unit: años, min: 0, about: {en: Life of a desulphurisation plant, es: Vida útil de una planta de desulfuración}}
  life_gasification_years:
    {unit: años, min: 0, about: {en: Life of the gasification plant, es: Vida útil de la planta de gasificación}}
  mwh_per_te: {unit: MWh/te, min: 0, about: {en: MWh in a thermie, es: MWh por termia}}
  api2_usd_t:
    unit: USD/t
    min: 0
    about:
      en: API 2 coal price fixed in the year's resolutions (PREC_API2)
      es: Precio API 2 fijado en las resoluciones del año (PREC_API2)
  usd_per_eur:
    unit: USD/EUR
    above: 0
    about: {en: Exchange rate fixed in the year's resolutions, es: Cambio fijado en las resoluciones del año}
  logistics_fixed_eur_t: {unit: EUR/t, min: 0, about: {en: Fixed logistics term (TF), es: Término fijo logístico (TF)}}
  logistics_variable_eur_t_km:
    {unit: EUR/t km, min: 0, about: {en: Variable logistics term (TV), es: Término variable logístico (TV)}}
  diesel_provisional_cent_l:
    {unit: cEUR/l, above: 0, about: {en: Forecast price of road diesel (PRECGPROV), es: Precio provisional del gasóleo (PRECGPROV)}}
  diesel_definitive_cent_l:
    {unit: cEUR/l, min: 0, about: {en: Real mean price of road diesel (PRECGDEF), es: Precio definitivo del gasóleo (PRECGDEF)}}
  bond_yield_10y:
    unit: fraction
    min: 0
    max: 0.2
    about:
      en: 12-month mean yield of 10-year State bonds
      es: Rendimiento medio en 12 meses de las obligaciones del Estado a 10 años
  co2_price_eur_t:
    unit: EUR/t
    required: false
    min: 0
    about:
      en: Allowance price, for a unit that gives no CO2 cost (Orden ITC/3366/2010 art. 4)
      es: Precio del derecho, para un grupo que no aporte su coste de CO2 (Orden ITC/3366/2010 art. 4)

  # The other reading of a disputed point. See `readings` in figures.yaml.
  net_negative_hours:
    type: boolean
    about:
      en: Negative hours before the cut-off are netted off EPR
      es: Las horas negativas anteriores al corte se restan de EPR
  pay_whole_cutoff_day:
    type: boolean
    about:
      en: The whole day of the cut-off is paid
      es: Se paga completo el día del corte
  regulate_domestic_share_only:
    type: boolean
    about:
      en: Only EPR × the share of domestic coal is regulated
      es: Solo se regula EPR × la proporción de carbón autóctono
  stop_when_coal_runs_out:
    type: boolean
    about:
      en: EPR stops at the end of the day on which the eligible coal runs out
      es: EPR se detiene al final del día en que se agota el carbón computable
  desulphurisation_replaces_fixed_om:
    type: boolean
    about:
      en: The value for desulphurisation replaces CFOM
      es: El valor por desulfuración sustituye a CFOM
  always_straight_line:
    type: boolean
    about:
      en: Desulphurisation and gasification always take the straight line
      es: La desulfuración y la gasificación se amortizan siempre de forma lineal
  floor_investment_cost:
    type: boolean
    about:
      en: CIT is never below zero
      es: CIT nunca baja de cero
  price_fuels_by_unit:
    type: boolean
    about:
      en: Each unit's own heating values set its prices
      es: Cada grupo se valora con sus propios poderes caloríficos
  domestic_hhv_from_purchases:
    type: boolean
    about:
      en: Domestic coal takes the mean PCS of the purchases that state one
      es: El carbón autóctono toma el PCS medio de las compras que lo indican
  pay_fixed_cost_without_output:
    type: boolean
    about:
      en: A unit with no EPC is paid its fixed cost
      es: Un grupo sin EPC cobra su coste fijo
  provisional_price_on_epr:
    type: boolean
    about:
      en: The shortfall is (CG − the mean provisional price) × EPR, less other aid
      es: El defecto es (CG − precio provisional medio) × EPR, menos otras ayudas
  other_aid_reduces_fixed_cost:
    type: boolean
    about:
      en: Other aid is taken from the fixed cost CFA
      es: Las otras ayudas se restan del coste fijo CFA
  pay_lead_owner_alone:
    type: boolean
    about:
      en: The largest owner, taken as the operator, is paid alone
      es: Cobra solo el titular principal, que se toma como operador
  epc_from_programming_start:
    type: boolean
    about:
      en: EPC starts with each plant's effective programming
      es: EPC comienza con la programación efectiva de cada central
