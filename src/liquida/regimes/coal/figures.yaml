terms:
  - {figure: regulated_remuneration, items: [unit.regulated_remuneration]}
  - {figure: other_aid, sign: -1, items: [unit.other_aid]}

levels:
  company:
    label: {en: Company, es: Empresa}
    table: company_totals
    links:
      plants: {level: plant}
    figures:
      regulated_remuneration: &regulated_remuneration
        label: {en: Regulated remuneration, es: Retribución regulada}
        formula: &over_plants {en: The sum over the company's plants., es: Suma de las centrales de la empresa.}
        article: Res. 2/8/2016 annex I.1
        operands: [plants.regulated_remuneration]
      other_aid: &other_aid
        label: {en: Other aid, es: Otras ayudas}
        formula: *over_plants
        article: RD 134/2010 annex II.1
        operands: [plants.other_aid]
      regulated_energy_market_value: &regulated_energy_market_value
        label: {en: Regulated energy at the market price, es: Energía regulada a precio de mercado}
        formula: *over_plants
        article: Res. 2/8/2016 Segundo.5.a
        operands: [plants.regulated_energy_market_value]
      market_energy_value: &market_energy_value
        label: {en: Other energy at the market price, es: Resto de la energía a precio de mercado}
        formula: *over_plants
        article: Res. 2/8/2016 Segundo.6
        operands: [plants.market_energy_value]
      provisional_revenue: &provisional_revenue
        label: {en: Provisional revenue, es: Ingresos provisionales}
        formula: *over_plants
        article: RD 134/2010 annex II.1
        operands: [plants.provisional_revenue]
      coal_payments: &coal_payments
        label: {en: Paid to coal producers, es: Abonado a productores de carbón}
        formula: *over_plants
        article: Res. 2/8/2016 Segundo.5.b
        operands: [plants.coal_payments]
      total: &total
        label: {en: Definitive real cost, es: Coste real definitivo}
        formula: {en: Regulated remuneration less other aid., es: Retribución regulada menos otras ayudas.}
        article: Res. 2/8/2016 annex I.1; RD 134/2010 annex II.1
        operands: [regulated_remuneration, other_aid]
        readings: [R15]
      capacity_fund_charge: &capacity_fund_charge
        label: {en: Charged to capacity payments, es: Con cargo a los pagos por capacidad}
        formula:
          en: The definitive real cost less the regulated energy at the market price.
          es: Coste real definitivo menos la energía regulada a precio de mercado.
        article: Res. 2/8/2016 Segundo.5.a
        operands: [total, regulated_energy_market_value]
        readings: [R14]
      adjustment: &adjustment
        label: {en: Shortfall (+) or excess (-), es: Defecto (+) o exceso (-) de retribución}
        formula:
          en: The definitive real cost + other energy at the market price - provisional revenue. If positive it is owed to the company; if negative, the company returns it.
          es: Coste real definitivo + resto de la energía a precio de mercado - ingresos provisionales. Si es positivo se debe a la empresa; si es negativo, la empresa lo devuelve.
        article: Res. 2/8/2016 Segundo.3, Segundo.6; RD 134/2010 annex II.1
        operands: [total, market_energy_value, provisional_revenue]
        readings: [R14]

  plant:
    label: {en: Plant, es: Central}
    table: owner_plants
    item: plant
    links:
      row: {table: plants, match: s.plant = i.plant}
      listed: {table: law_plant_list, match: s.plant = i.plant}
      annex: {table: law_plant_values, match: s.plant = i.plant}
      owner: {table: owners, match: s.plant = i.plant AND s.company = i.company}
      all_owners: {table: owners, match: s.plant = i.plant, lines_only: true}
      site_units: {table: units, match: s.plant = i.plant}
      site_hours: {table: production, through: units, match: t.plant = i.plant AND s.unit = t.unit}
      programmed_hours:
        table: production
        through: settled_units
        match: t.plant = i.plant AND s.unit = t.unit AND s.date BETWEEN i.programming_start AND i.cutoff_date
      domestic_burnt:
        table: fuel_consumption
        through: settled_units
        match: >-
          t.plant = i.plant AND s.unit = t.unit AND s.fuel = 'domestic_coal'
          AND s.date BETWEEN i.programming_start AND i.cutoff_date
      imported_burnt:
        table: fuel_consumption
        through: settled_units
        match: t.plant = i.plant AND s.unit = t.unit AND s.fuel = 'imported_coal' AND s.date <= i.period_end
      coke_burnt:
        table: fuel_consumption
        through: settled_units
        match: t.plant = i.plant AND s.unit = t.unit AND s.fuel = 'coke' AND s.date <= i.period_end AND NOT i.igcc
      domestic_bought:
        table: fuel_purchases
        match: s.plant = i.plant AND s.fuel = 'domestic_coal' AND s.date <= i.period_end
      coke_bought:
        table: fuel_purchases
        match: s.plant = i.plant AND s.fuel = 'coke' AND s.date <= i.period_end AND i.igcc
      gas_bought:
        table: fuel_purchases
        match: s.plant = i.plant AND s.fuel = 'natural_gas' AND s.date <= i.period_end
      auxiliary_bought:
        table: fuel_purchases
        match: s.plant = i.plant AND s.fuel = 'auxiliary' AND s.date <= i.period_end
      units: {level: unit, match: s.plant = i.plant}
      suppliers: {level: supplier, match: s.plant = i.plant}
    figures:
      ownership_share:
        label: {en: Ownership share, es: Participación}
        kind: number
        unit: fraction
        formula:
          en: The company's percentage / 100. The lead owner has the largest or, on a tie, the first id.
          es: Porcentaje de la empresa / 100. El titular principal es el de mayor participación o, en empate, el de menor código.
        article: Res. 2/8/2016 Segundo.5.a
        operands: [owner.share_pct, all_owners.share_pct, scalar.pay_lead_owner_alone]
        readings: [R16]
      application_share:
        label: {en: Part of the period in the mechanism, es: Parte del periodo con el mecanismo en vigor}
        symbol: s
        kind: number
        unit: fraction
        optional: true
        formula:
          en: The days from the mechanism's first day to the period's end / those from 1 January, both ends counted.
          es: Días desde el primero del mecanismo hasta el fin del periodo / días desde el 1 de enero, con ambos extremos incluidos.
        article: BOE-A-2015-7736 annex I.2
        operands: [scalar.mechanism_start_day]
        readings: [R17]
      cutoff_day:
        label: {en: Cut-off day, es: Día de corte}
        symbol: D
        kind: number
        formula:
          en: The day of the year on which output since the start of programming reaches the maximum volume; 0 if it does not.
          es: Día del año en que la producción desde el inicio de la programación alcanza el volumen máximo; 0 si no lo alcanza.
        article: Res. 2/8/2016 annex I.1, I.2
        operands:
          [row.programming_start, scalar.mechanism_start_day, row.max_volume_mwh, site_units.in_mechanism,
           programmed_hours.net_mwh]
        readings: [R1, R2]
      crossing_weight:
        label: {en: Weight of the cut-off hour, es: Peso de la hora de corte}
        symbol: w
        kind: number
        unit: fraction
        optional: true
        working: true
        formula:
          en: The volume left when that hour begins / the plant's output in it.
          es: Volumen pendiente al comenzar esa hora / producción de la central en ella.
        article: Res. 2/8/2016 annex I.1
        operands: [cutoff_day, row.max_volume_mwh, programmed_hours.net_mwh]
        readings: [R2]
      mandated_bought_t:
        label: {en: Mandated coal bought, es: Carbón regulado adquirido}
        kind: number
        unit: t
        working: true
        formula:
          en: The domestic coal bought under the obligation, to the period's end.
          es: Carbón autóctono de adquisición obligatoria comprado hasta el fin del periodo.
        article: Res. 2/8/2016 annex I.1
        operands: [domestic_bought.quantity, domestic_bought.mandated]
      eligible_coal_t:
        label: {en: Eligible coal, es: Carbón computable}
        kind: number
        unit: t
        formula:
          en: The mandated coal bought, up to the tonnes to be bought, + the authorised stock.
          es: Carbón regulado adquirido, con el límite de las toneladas a adquirir, + stock autorizado.
        article: Res. 2/8/2016 annex I.1
        operands: [mandated_bought_t, row.mandated_coal_t, row.authorised_stock_t]
        readings: [R3]
      domestic_coal_burnt_t:
        label: {en: Domestic coal burnt, es: Carbón autóctono consumido}
        kind: number
        unit: t
        formula:
          en: The sum over the plant's units from the start of programming to D, both included.
          es: Suma de los grupos de la central desde el inicio de la programación hasta D, ambos incluidos.
        article: Res. 2/8/2016 annex I.1
        operands: [cutoff_day, row.programming_start, domestic_burnt.quantity]
        readings: [R3]
      logistics_price_eur_t:
        label: {en: Logistics price, es: Precio logístico}
        symbol: PRL
        kind: number
        unit: EUR/t
        formula:
          en: TF + TV × definitive / provisional diesel price × distance; 0 for the gasification plant.
          es: TF + TV × precio definitivo / provisional del gasóleo × distancia; 0 en la central de gasificación.
        article: Res. 2/8/2016 annex I.5
        operands:
          [scalar.logistics_fixed_eur_t, scalar.logistics_variable_eur_t_km, scalar.diesel_definitive_cent_l,
           scalar.diesel_provisional_cent_l, row.port_distance_km, listed.igcc]
      imported_coal_price_eur_t:
        label: {en: Price of imported coal, es: Precio del carbón de importación}
        symbol: P_IMP
        kind: number
        unit: EUR/t
        optional: true
        formula:
          en: API 2 / exchange rate × mean LHV burnt / reference LHV.
          es: API 2 / tipo de cambio × PCI medio consumido / PCI de referencia.
        article: Res. 2/8/2016 annex I.5
        operands:
          [scalar.api2_usd_t, scalar.usd_per_eur, imported_burnt.quantity, imported_burnt.lhv_te,
           scalar.api2_reference_lhv_te_t]
        readings: [R7]
      coke_price_eur_t:
        label: {en: Price of coke, es: Precio del coque}
        symbol: P_COQ
        kind: number
        unit: EUR/t
        optional: true
        formula:
          en: API 2 / exchange rate × mean HHV burnt / reference HHV. At the gasification plant, the mean price of purchases.
          es: API 2 / tipo de cambio × PCS medio consumido / PCS de referencia. En la central de gasificación, el precio medio de las compras.
        article: Res. 2/8/2016 annex I.5, annex II.e
        operands:
          [listed.igcc, scalar.api2_usd_t, scalar.usd_per_eur, coke_burnt.quantity, coke_burnt.hhv_te,
           scalar.coke_reference_hhv_te_t, coke_bought.quantity, coke_bought.amount_eur]
        readings: [R7]
      natural_gas_price_eur_mwh:
        label: {en: Price of natural gas, es: Precio del gas natural}
        symbol: P_GN
        kind: number
        unit: EUR/MWh
        optional: true
        formula:
          en: Euros invoiced / MWh bought, over the purchases for generation.
          es: Euros facturados / MWh adquiridos, en las compras destinadas a generación.
        article: Res. 2/8/2016 annex I.5
        operands: [gas_bought.quantity, gas_bought.amount_eur, gas_bought.for_generation]
        readings: [R19]
      domestic_coal_eur_te: &per_thermie
        label: {en: Price of a thermie of domestic coal, es: Precio de la termia del carbón autóctono}
        kind: number
        unit: EUR/te
        optional: true
        working: true
        formula:
          en: PRCA / PCS, the plant's own or else those of annex II. Invoices play no part.
          es: PRCA / PCS, los aportados para la central o, si no, los del anexo II. Las facturas no intervienen.
        article: Res. 2/8/2016 annex I.5, annex II.a, II.b
        operands:
          [row.coal_price_eur_t, row.coal_hhv_te_t, annex.coal_price_eur_t, annex.coal_hhv_te_t,
           scalar.domestic_hhv_from_purchases]
        readings: [R8]
      imported_coal_eur_te:
        <<: *per_thermie
        label: {en: Price of a thermie of imported coal, es: Precio de la termia del carbón de importación}
        formula: {en: (P_IMP + PRL) / mean HHV burnt., es: (P_IMP + PRL) / PCS medio consumido.}
        article: Res. 2/8/2016 annex I.5
        operands: [imported_coal_price_eur_t, logistics_price_eur_t, imported_burnt.quantity, imported_burnt.hhv_te]
        readings: [R7]
      coke_eur_te:
        <<: *per_thermie
        label: {en: Price of a thermie of coke, es: Precio de la termia del coque}
        formula:
          en: (P_COQ + PRL) / mean HHV burnt. At the gasification plant, P_COQ / mean HHV bought.
          es: (P_COQ + PRL) / PCS medio consumido. En la central de gasificación, P_COQ / PCS medio adquirido.
        article: Res. 2/8/2016 annex I.5
        operands:
          [coke_price_eur_t, logistics_price_eur_t, coke_burnt.quantity, coke_burnt.hhv_te, coke_bought.quantity,
           coke_bought.hhv_te]
        readings: [R7]
      natural_gas_eur_te:
        <<: *per_thermie
        label: {en: Price of a thermie of natural gas, es: Precio de la termia del gas natural}
        formula: {en: P_GN × the MWh in a thermie., es: P_GN × MWh por termia.}
        article: Res. 2/8/2016 annex I.5
        operands: [natural_gas_price_eur_mwh, scalar.mwh_per_te]
        readings: [R9]
      auxiliary_eur_te:
        <<: *per_thermie
        label: {en: Price of a thermie of auxiliary fuels, es: Precio de la termia de los combustibles auxiliares}
        formula: {en: Euros invoiced / thermies bought., es: Euros facturados / termias adquiridas.}
        article: Res. 2/8/2016 annex I.5
        operands: [auxiliary_bought.amount_eur, auxiliary_bought.quantity, auxiliary_bought.hhv_te]
        readings: [R10]
      site_mwh:
        label: {en: Output of the whole site, es: Producción de todo el emplazamiento}
        kind: number
        unit: MWh
        optional: true
        working: true
        formula:
          en: Every positive hour of every unit, in the mechanism or not. It applies only where emissions are prorated.
          es: Todas las horas positivas de todos los grupos, adscritos o no. Solo se usa si se prorratean las emisiones.
        article: Res. 2/8/2016 annex I.7
        operands: [site_hours.net_mwh, site_units.in_mechanism, site_units.emissions_t]
        readings: [R1, R11]
      site_mw:
        label: {en: Net power of the whole site, es: Potencia neta de todo el emplazamiento}
        kind: number
        unit: MW
        optional: true
        working: true
        formula:
          en: The sum over every unit, in the mechanism or not. It applies only where free allowances are shared out.
          es: Suma de todos los grupos, adscritos o no. Solo se usa si se reparten derechos gratuitos.
        article: Orden ITC/3366/2010 art. 3
        operands: [site_units.net_power_mw]
        readings: [R11]
      regulated_remuneration:
        <<: *regulated_remuneration
        formula: &over_units
          en: The sum of the company's parts of the plant's units.
          es: Suma de las partes de la empresa en los grupos de la central.
        operands: [units.regulated_remuneration]
      other_aid:
        {<<: *other_aid, formula: *over_units, operands: [units.other_aid]}
      regulated_energy_market_value:
        {<<: *regulated_energy_market_value, formula: *over_units, operands: [units.regulated_energy_market_value]}
      market_energy_value:
        {<<: *market_energy_value, formula: *over_units, operands: [units.market_energy_value]}
      provisional_revenue:
        {<<: *provisional_revenue, formula: *over_units, operands: [units.provisional_revenue]}
      total: *total
      capacity_fund_charge: *capacity_fund_charge
      adjustment: *adjustment
      coal_payments:
        <<: *coal_payments
        formula:
          en: The sum of the company's parts over the plant's producers; 0 if there are none.
          es: Suma de las partes de la empresa en los productores de la central; 0 si no hay ninguno.
        operands: [suppliers.coal_payments]

  unit:
    label: {en: Unit, es: Grupo}
    table: owner_units
    item: unit
    links:
      row: {table: units, match: s.unit = i.unit}
      site: {table: plants, match: s.plant = i.plant}
      listed: {table: law_plant_list, match: s.plant = i.plant}
      annex: {table: law_plant_values, match: s.plant = i.plant}
      tolerance: {table: law_constants, match: s.name = 'justification_tolerance'}
      hours: {table: production, match: s.unit = i.unit AND s.date <= i.period_end}
      cutoff_hours: {table: production, match: s.unit = i.unit AND s.date BETWEEN i.first_day AND i.cutoff_date}
      all_hours: {table: production, match: s.unit = i.unit AND NOT i.is_prorated}
      prices: {table: market_prices, match: s.date <= i.period_end}
      domestic_coal:
        table: fuel_consumption
        match: s.unit = i.unit AND s.fuel = 'domestic_coal' AND s.date BETWEEN i.first_day AND i.cutoff_date
      imported_coal:
        table: fuel_consumption
        match: s.unit = i.unit AND s.fuel = 'imported_coal' AND s.date BETWEEN i.first_day AND i.cutoff_date
      coke:
        table: fuel_consumption
        match: s.unit = i.unit AND s.fuel = 'coke' AND s.date BETWEEN i.first_day AND i.cutoff_date
      natural_gas:
        table: fuel_consumption
        match: s.unit = i.unit AND s.fuel = 'natural_gas' AND s.date BETWEEN i.first_day AND i.cutoff_date
      auxiliary:
        table: fuel_consumption
        match: s.unit = i.unit AND s.fuel = 'auxiliary' AND s.date BETWEEN i.first_day AND i.cutoff_date
      capacity:
        table: receipts
        match: s.unit = i.unit AND s.concept = 'capacity_payment' AND s.month <= month(i.period_end)
      aid:
        table: receipts
        match: s.unit = i.unit AND s.concept = 'other_aid' AND s.month <= month(i.period_end)
      asset_rows: {table: assets, match: s.unit = i.unit}
      assets: {level: asset, match: s.unit = i.unit}
      plant: {level: plant, match: s.plant = i.plant}
    figures:
      produced_mwh:
        label: {en: Energy produced, es: Energía producida}
        kind: number
        unit: MWh
        formula:
          en: The sum of the positive hours to the period's end.
          es: Suma de las horas positivas hasta el fin del periodo.
        article: Res. 2/8/2016 annex I.2
        operands: [hours.net_mwh]
        readings: [R1]
      epc_mwh:
        label: {en: Energy to the cut-off, es: Energía hasta el corte}
        symbol: EPC
        kind: number
        unit: MWh
        formula:
          en: The sum of the positive hours from the mechanism's first day of the year to the end of day D, or of the period if there is no cut-off.
          es: Suma de las horas positivas desde el primer día del mecanismo en el año hasta el final del día D, o del periodo si no hay corte.
        article: Res. 2/8/2016 annex I.2
        operands:
          [cutoff_hours.net_mwh, scalar.mechanism_start_day, plant.cutoff_day, scalar.epc_from_programming_start]
        readings: [R1, R2]
      programmed_mwh:
        label: {en: Energy within the volume, es: Energía dentro del volumen}
        kind: number
        unit: MWh
        working: true
        formula:
          en: The positive hours from the start of programming to the cut-off hour, which counts × w.
          es: Horas positivas desde el inicio de la programación hasta la hora de corte, que cuenta × w.
        article: Res. 2/8/2016 annex I.1
        operands:
          [cutoff_hours.net_mwh, site.programming_start, plant.cutoff_day, plant.crossing_weight,
           scalar.net_negative_hours, scalar.pay_whole_cutoff_day, scalar.stop_when_coal_runs_out]
        readings: [R1, R2]
      coal_coverage:
        label: {en: Coverage by eligible coal, es: Cobertura con carbón computable}
        symbol: k
        kind: number
        unit: fraction
        formula:
          en: The plant's eligible coal / its domestic coal burnt, up to 1; 0 if this unit burnt none between those dates.
          es: Carbón computable de la central / su carbón autóctono consumido, con el límite de 1; 0 si este grupo no consumió ninguno entre esas fechas.
        article: Res. 2/8/2016 annex I.1
        operands:
          [plant.eligible_coal_t, plant.domestic_coal_burnt_t, domestic_coal.quantity,
           scalar.regulate_domestic_share_only, scalar.stop_when_coal_runs_out]
        readings: [R3]
      epr_mwh:
        label: {en: Regulated energy, es: Energía con retribución regulada}
        symbol: EPR
        kind: number
        unit: MWh
        formula: {en: k × the energy within the volume., es: k × energía dentro del volumen.}
        article: Res. 2/8/2016 annex I.1
        operands: [coal_coverage, programmed_mwh]
        readings: [R2, R3]
      market_mwh:
        label: {en: Other energy, es: Resto de la energía}
        kind: number
        unit: MWh
        formula: {en: The energy produced less EPR., es: Energía producida menos EPR.}
        article: Res. 2/8/2016 Segundo.6
        operands: [produced_mwh, epr_mwh]
      fixed_om_rate_eur_mw:
        label: {en: Unit value of fixed O&M, es: O&M fijo unitario}
        symbol: CFOM
        kind: number
        unit: EUR/MW
        working: true
        formula:
          en: The value for a coal plant or for the gasification plant, + the supplement with desulphurisation.
          es: Valor de una central de carbón o de la de gasificación, + el suplemento si hay desulfuración.
        article: Res. 2/8/2016 annex II.d
        operands:
          [listed.igcc, row.desulphurisation, scalar.fixed_om_eur_mw, scalar.fixed_om_igcc_eur_mw,
           scalar.fixed_om_desulphurisation_eur_mw, scalar.desulphurisation_replaces_fixed_om]
        readings: [R4]
      fixed_om_eur:
        label: {en: Fixed O&M, es: O&M fijo}
        symbol: CFOMA
        kind: number
        unit: EUR
        formula: {en: CFOM × net power × months settled / 12., es: CFOM × potencia neta × meses liquidados / 12.}
        article: Res. 2/8/2016 annex I.3
        operands: [fixed_om_rate_eur_mw, row.net_power_mw]
        readings: [R20]
      depreciation_eur:
        label: {en: Depreciation, es: Amortización}
        symbol: A
        kind: number
        unit: EUR
        formula:
          en: The sum over the unit's assets × months settled / 12.
          es: Suma de los activos del grupo × meses liquidados / 12.
        article: Res. 2/8/2016 annex I.3
        operands: [assets.yearly_depreciation_eur]
        readings: [R5, R20]
      financial_return_eur:
        label: {en: Financial return, es: Retribución financiera}
        symbol: R
        kind: number
        unit: EUR
        formula:
          en: The assets' opening net value × (bond yield + spread) × months settled / 12.
          es: Valor neto inicial de los activos × (rendimiento de las obligaciones + diferencial) × meses liquidados / 12.
        article: Res. 2/8/2016 annex I.3; RD 134/2010 annex II.3.2
        operands: [asset_rows.opening_net_value_eur, scalar.bond_yield_10y, scalar.return_spread]
        readings: [R20]
      capacity_payments_eur:
        label: {en: Capacity payments, es: Pagos por capacidad}
        symbol: CP
        kind: number
        unit: EUR
        formula:
          en: The sum of those received for the months settled.
          es: Suma de los percibidos por los meses liquidados.
        article: Res. 2/8/2016 annex I.3
        operands: [capacity.amount_eur]
      investment_cost_eur:
        label: {en: Investment cost, es: Coste de inversión}
        symbol: CIT
        kind: number
        unit: EUR
        formula: {en: "A + R - CP, which may be negative.", es: "A + R - CP, que puede ser negativo."}
        article: Res. 2/8/2016 annex I.3
        operands: [depreciation_eur, financial_return_eur, capacity_payments_eur, scalar.floor_investment_cost]
        readings: [R6]
      fixed_cost_eur:
        label: {en: Fixed cost, es: Coste fijo}
        symbol: CFA
        kind: number
        unit: EUR
        formula:
          en: CFOMA + CIT. An early cut-off does not reduce it.
          es: CFOMA + CIT. Un corte temprano no lo reduce.
        article: Res. 2/8/2016 annex I.3
        operands: [fixed_om_eur, investment_cost_eur, scalar.other_aid_reduces_fixed_cost]
      domestic_coal_heat_te: &heat
        label: {en: Heat of domestic coal, es: Termias del carbón autóctono}
        kind: number
        unit: te
        working: true
        formula:
          en: The sum of quantity × HHV from the mechanism's first day of the year to D.
          es: Suma de cantidad × PCS desde el primer día del mecanismo en el año hasta D.
        article: Res. 2/8/2016 annex I.5
        operands: [domestic_coal.quantity, domestic_coal.hhv_te, scalar.mechanism_start_day, plant.cutoff_day]
        readings: [R7]
      imported_coal_heat_te:
        <<: *heat
        label: {en: Heat of imported coal, es: Termias del carbón de importación}
        operands: [imported_coal.quantity, imported_coal.hhv_te, scalar.mechanism_start_day, plant.cutoff_day]
      coke_heat_te:
        <<: *heat
        label: {en: Heat of coke, es: Termias del coque}
        operands: [coke.quantity, coke.hhv_te, scalar.mechanism_start_day, plant.cutoff_day]
      natural_gas_heat_te:
        <<: *heat
        label: {en: Heat of natural gas, es: Termias del gas natural}
        operands: [natural_gas.quantity, natural_gas.hhv_te, scalar.mechanism_start_day, plant.cutoff_day]
      auxiliary_heat_te:
        <<: *heat
        label: {en: Heat of auxiliary fuels, es: Termias de los combustibles auxiliares}
        formula:
          en: The sum of quantity, or of its justified part, × HHV from the mechanism's first day of the year to D.
          es: Suma de la cantidad, o de su parte justificada, × PCS desde el primer día del mecanismo en el año hasta D.
        operands: [auxiliary.justified_quantity, auxiliary.quantity, auxiliary.hhv_te, scalar.mechanism_start_day, plant.cutoff_day]
      total_heat_te:
        <<: *heat
        label: {en: Heat of all fuels, es: Termias totales}
        symbol: H
        formula: {en: The sum of the five fuels., es: Suma de los cinco combustibles.}
        operands: [domestic_coal_heat_te, imported_coal_heat_te, coke_heat_te, natural_gas_heat_te, auxiliary_heat_te]
      specific_consumption_te_mwh:
        label: {en: Specific consumption, es: Consumo específico}
        symbol: ConsEsp
        kind: number
        unit: te/MWh
        optional: true
        formula: {en: H / EPC., es: H / EPC.}
        article: Res. 2/8/2016 annex I.5
        operands: [total_heat_te, epc_mwh]
      domestic_coal_share: &share
        label: {en: Share of domestic coal, es: Proporción de carbón autóctono}
        symbol: FCA
        kind: number
        unit: fraction
        optional: true
        formula: {en: The fuel's heat / H., es: Termias del combustible / H.}
        article: Res. 2/8/2016 annex I.5
        operands: [domestic_coal_heat_te, total_heat_te]
      imported_coal_share:
        <<: *share
        label: {en: Share of imported coal, es: Proporción de carbón de importación}
        symbol: FIMP
        operands: [imported_coal_heat_te, total_heat_te]
      coke_share:
        <<: *share
        label: {en: Share of coke, es: Proporción de coque}
        symbol: FCOQ
        operands: [coke_heat_te, total_heat_te]
      natural_gas_share:
        <<: *share
        label: {en: Share of natural gas, es: Proporción de gas natural}
        symbol: FGN
        operands: [natural_gas_heat_te, total_heat_te]
      auxiliary_share:
        <<: *share
        label: {en: Share of auxiliary fuels, es: Proporción de combustibles auxiliares}
        symbol: FAUX
        operands: [auxiliary_heat_te, total_heat_te]
      domestic_coal_cost_eur_mwh: &per_mwh
        label: {en: Cost of domestic coal, es: Coste del carbón autóctono}
        kind: number
        unit: EUR/MWh
        optional: true
        formula:
          en: The fuel's share × ConsEsp × its price per thermie; 0 if none was burnt.
          es: Proporción del combustible × ConsEsp × precio de su termia; 0 si no se consumió.
        article: Res. 2/8/2016 annex I.5
        operands: [domestic_coal_share, specific_consumption_te_mwh, plant.domestic_coal_eur_te]
      imported_coal_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Cost of imported coal, es: Coste del carbón de importación}
        operands:
          [imported_coal_share, specific_consumption_te_mwh, plant.imported_coal_eur_te, scalar.price_fuels_by_unit]
      coke_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Cost of coke, es: Coste del coque}
        operands: [coke_share, specific_consumption_te_mwh, plant.coke_eur_te, scalar.price_fuels_by_unit]
      natural_gas_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Cost of natural gas, es: Coste del gas natural}
        operands: [natural_gas_share, specific_consumption_te_mwh, plant.natural_gas_eur_te]
        readings: [R9]
      auxiliary_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Cost of auxiliary fuels, es: Coste de los combustibles auxiliares}
        operands: [auxiliary_share, specific_consumption_te_mwh, plant.auxiliary_eur_te]
      fuel_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Fuel cost, es: Coste de combustible}
        symbol: CC
        formula: {en: The sum of the five fuels' costs., es: Suma de los costes de los cinco combustibles.}
        operands:
          [domestic_coal_cost_eur_mwh, imported_coal_cost_eur_mwh, coke_cost_eur_mwh, natural_gas_cost_eur_mwh,
           auxiliary_cost_eur_mwh]
      loss_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Fuel losses, es: Mermas de combustible}
        symbol: Cf
        formula:
          en: The plant's own value, or else that of annex II.
          es: Valor aportado para la central o, si no, el del anexo II.
        article: Res. 2/8/2016 annex I.4, annex II.c
        operands: [site.loss_cost_eur_mwh, annex.loss_cost_eur_mwh]
      variable_om_eur_mwh:
        <<: *per_mwh
        label: {en: Variable O&M, es: O&M variable}
        symbol: CVOM
        formula:
          en: The value for the plant's class of coal, + the supplement for desulphurisation or, without it, that of the gasification plant.
          es: Valor de la clase de carbón de la central, + el suplemento por desulfuración o, si no la hay, el de la central de gasificación.
        article: Res. 2/8/2016 annex I.6; RD 134/2010 annex II.3.2
        operands:
          [listed.coal_class, listed.igcc, row.desulphurisation, scalar.variable_om_black_lignite_eur_mwh,
           scalar.variable_om_hard_coal_eur_mwh, scalar.variable_om_desulphurisation_eur_mwh,
           scalar.variable_om_igcc_supplement_eur_mwh]
        readings: [R12, R18]
      emission_factor_t_mwh:
        label: {en: Emission factor, es: Factor de emisión}
        symbol: FE
        kind: number
        unit: t/MWh
        optional: true
        formula:
          en: The unit's emissions / all its positive hours, if every unit of the plant in the mechanism has them; else the site's emissions / the site's output.
          es: Emisiones del grupo / todas sus horas positivas, si constan las de todos los grupos adscritos de la central; si no, emisiones del emplazamiento / su producción.
        article: Res. 2/8/2016 annex I.7
        operands: [row.emissions_t, all_hours.net_mwh, site.emissions_t, plant.site_mwh]
        readings: [R1, R11]
      free_allocation_t_mwh:
        label: {en: Free allowances per MWh, es: Derechos gratuitos por MWh}
        symbol: FA
        kind: number
        unit: t/MWh
        optional: true
        formula:
          en: The site's free allowances / (its net power × the reference hours). It is not prorated in a part year.
          es: Asignación gratuita del emplazamiento / (su potencia neta × horas de referencia). No se prorratea en un año incompleto.
        article: Orden ITC/3366/2010 art. 3
        operands: [site.free_allocation_t, plant.site_mw, scalar.co2_reference_hours]
        readings: [R11]
      co2_cost_eur_mwh:
        <<: *per_mwh
        label: {en: CO2 cost, es: Coste de CO2}
        symbol: CO2
        formula:
          en: As given, or else (FE − FA) × the allowance price, and at least 0. From 2013 there is no FA.
          es: El aportado o, si no, (FE − FA) × precio del derecho de emisión, y como mínimo 0. Desde 2013 no hay FA.
        article: Res. 2/8/2016 annex I.7; Orden ITC/3366/2010 arts. 3 and 4
        operands: [row.co2_cost_eur_mwh, emission_factor_t_mwh, free_allocation_t_mwh, scalar.co2_price_eur_t]
        readings: [R11]
      toll_eur_mwh:
        <<: *per_mwh
        label: {en: Generation toll, es: Peaje de generación}
        symbol: PEAJE
        formula: {en: The toll in force., es: El peaje vigente.}
        article: Res. 2/8/2016 annex I.8
        operands: [scalar.generation_toll_eur_mwh]
      variable_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Variable cost per MWh, es: Coste variable unitario}
        symbol: CV
        formula: {en: CC + Cf + CVOM + CO2 + PEAJE., es: CC + Cf + CVOM + CO2 + PEAJE.}
        article: Res. 2/8/2016 annex I.4
        operands: [fuel_cost_eur_mwh, loss_cost_eur_mwh, variable_om_eur_mwh, co2_cost_eur_mwh, toll_eur_mwh]
      fixed_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Fixed cost per MWh, es: Coste fijo unitario}
        symbol: CF
        formula:
          en: CFA / EPC; × s if the mechanism started after 1 January.
          es: CFA / EPC; × s si el mecanismo comenzó después del 1 de enero.
        article: Res. 2/8/2016 annex I.2
        operands: [fixed_cost_eur, plant.application_share, epc_mwh]
        readings: [R13]
      generation_cost_eur_mwh:
        <<: *per_mwh
        label: {en: Generation cost per MWh, es: Coste unitario de generación}
        symbol: CG
        formula: {en: CF + CV., es: CF + CV.}
        article: Res. 2/8/2016 annex I.1
        operands: [fixed_cost_eur_mwh, variable_cost_eur_mwh]
      justify_specific_consumption:
        label: {en: Specific consumption to be justified, es: Consumo específico a justificar}
        kind: number
        optional: true
        formula:
          en: 1 if ConsEsp is above its provisional value, else 0. It changes no amount.
          es: 1 si ConsEsp supera su valor provisional; si no, 0. No altera ningún importe.
        article: Res. 2/8/2016 annex I.9.a
        operands: [specific_consumption_te_mwh, site.reference_consumption_te_mwh, tolerance.number]
      justify_domestic_share:
        label: {en: Domestic share to be justified, es: Proporción de autóctono a justificar}
        kind: number
        optional: true
        formula:
          en: 1 if FCA is below its provisional value, else 0. It changes no amount.
          es: 1 si FCA es inferior a su valor provisional; si no, 0. No altera ningún importe.
        article: Res. 2/8/2016 annex I.9.b
        operands: [domestic_coal_share, site.reference_domestic_share, tolerance.number]
      whole_remuneration:
        label: {en: Regulated remuneration of the whole unit, es: Retribución regulada del grupo completo}
        symbol: RR
        working: true
        formula:
          en: CG × EPR, rounded to the cent; 0 if EPC is 0.
          es: CG × EPR, redondeado al céntimo; 0 si EPC es 0.
        article: Res. 2/8/2016 annex I.1
        operands: [generation_cost_eur_mwh, epr_mwh, scalar.pay_fixed_cost_without_output]
        readings: [R13]
      whole_other_aid:
        label: {en: Other aid of the whole unit, es: Otras ayudas del grupo completo}
        working: true
        formula:
          en: The sum of that received for the months settled.
          es: Suma de las percibidas por los meses liquidados.
        article: RD 134/2010 annex II.1
        operands: [aid.amount_eur, scalar.other_aid_reduces_fixed_cost]
        readings: [R15]
      whole_regulated_market_value:
        label:
          en: The whole unit's regulated energy at the market price
          es: Energía regulada del grupo completo a precio de mercado
        working: true
        formula:
          en: k × the sum over the hours within the volume of energy × day-ahead price, the cut-off hour × w.
          es: k × suma, en las horas dentro del volumen, de energía × precio del mercado diario; la hora de corte, × w.
        article: Res. 2/8/2016 Segundo.5.a
        operands:
          [coal_coverage, cutoff_hours.net_mwh, prices.price_eur_mwh, site.programming_start, plant.crossing_weight]
        readings: [R14]
      whole_market_energy_value:
        label:
          en: The whole unit's other energy at the market price
          es: Resto de la energía del grupo completo a precio de mercado
        working: true
        formula:
          en: The sum over the positive hours of energy × day-ahead price, less the unrounded value of the regulated energy.
          es: Suma, en las horas positivas, de energía × precio del mercado diario, menos el valor sin redondear de la energía regulada.
        article: Res. 2/8/2016 Segundo.6
        operands: [hours.net_mwh, prices.price_eur_mwh, whole_regulated_market_value]
        readings: [R14]
      whole_provisional_revenue:
        label: {en: Provisional revenue of the whole unit, es: Ingresos provisionales del grupo completo}
        working: true
        formula:
          en: The sum over the positive hours of the provisional amount + the rest of the hour's energy × day-ahead price.
          es: Suma, en las horas positivas, del importe provisional + el resto de la energía de la hora × precio del mercado diario.
        article: RD 134/2010 annex II.1
        operands:
          [hours.provisional_eur, hours.provisional_mwh, hours.net_mwh, prices.price_eur_mwh,
           scalar.provisional_price_on_epr]
        readings: [R14]
      regulated_remuneration:
        <<: *regulated_remuneration
        formula: &owner_part
          en: The whole amount × the ownership share, to the cent. The lead owner takes what the others leave.
          es: Importe completo × participación, al céntimo. El titular principal recibe lo que dejan los demás.
        operands: [whole_remuneration, plant.ownership_share]
        readings: [R16]
      other_aid:
        <<: *other_aid
        formula: *owner_part
        operands: [whole_other_aid, plant.ownership_share]
        readings: [R16]
      regulated_energy_market_value:
        <<: *regulated_energy_market_value
        formula: *owner_part
        operands: [whole_regulated_market_value, plant.ownership_share]
        readings: [R16]
      market_energy_value:
        <<: *market_energy_value
        formula: *owner_part
        operands: [whole_market_energy_value, plant.ownership_share]
        readings: [R16]
      provisional_revenue:
        <<: *provisional_revenue
        formula: *owner_part
        operands: [whole_provisional_revenue, plant.ownership_share]
        readings: [R16]
      total: *total
      capacity_fund_charge: *capacity_fund_charge
      adjustment: *adjustment

  supplier:
    label: {en: Coal producer, es: Productor de carbón}
    table: owner_suppliers
    item: plant_supplier
    links:
      bought:
        table: fuel_purchases
        match: s.plant = i.plant AND s.supplier = i.supplier AND s.fuel = 'domestic_coal' AND s.date <= i.period_end
      plant: {level: plant, match: s.plant = i.plant}
    figures:
      whole_coal_payments:
        label: {en: Paid by the whole plant, es: Abonado por la central completa}
        working: true
        formula:
          en: The sum paid for domestic coal, mandated or not; the amount invoiced where no payment is stated.
          es: Suma de lo abonado por carbón autóctono, regulado o no; lo facturado si no consta el abono.
        article: Res. 2/8/2016 Segundo.5.b
        operands: [bought.paid_eur, bought.amount_eur]
      coal_payments:
        <<: *coal_payments
        formula: *owner_part
        operands: [whole_coal_payments, plant.ownership_share]
        readings: [R16]

  asset:
    label: {en: Asset, es: Activo}
    table: owner_assets
    item: unit_asset
    links:
      row: {table: assets, match: s.unit = i.unit AND s.asset = i.asset}
      first_year: {table: law_constants, match: s.name = 'first_depreciation_year'}
    figures:
      yearly_depreciation_eur:
        label: {en: Yearly depreciation, es: Amortización anual}
        kind: number
        unit: EUR
        working: true
        formula:
          en: The audited charge, or else the opening net value / the years of life left, at least 1.
          es: Dotación auditada o, si no, valor neto inicial / años de vida restantes, 1 como mínimo.
        article: Res. 2/8/2016 annex I.3; RD 134/2010 annex II.3.2
        operands:
          [row.depreciation_eur, row.opening_net_value_eur, row.kind, scalar.life_desulphurisation_years,
           scalar.life_gasification_years, first_year.number, scalar.always_straight_line]
        readings: [R5]

readings:
  R1:
    question:
      en: Do hours of negative output reduce the regulated energy?
      es: ¿Reducen la energía regulada las horas con producción negativa?
    article: Res. 2/8/2016 annex I.1, I.2
    text:
      en: Hours of negative output are left out of every sum, EPR included, although annex I says so only of EPC and of emissions.
      es: Las horas con producción negativa se excluyen de todas las sumas, EPR incluida, aunque el anexo I solo lo dice de EPC y de las emisiones.
    alternatives:
      - text:
          en: Negative hours before the cut-off are netted off EPR.
          es: Las horas negativas anteriores al corte se restan de EPR.
        set: {net_negative_hours: "true"}
  R2:
    question:
      en: Where does the regulated energy stop on the day of the cut-off?
      es: ¿Dónde termina la energía regulada el día del corte?
    article: Res. 2/8/2016 annex I.1, I.2
    reconstructed: true
    text:
      en: The volume is the plant's. EPR stops in the hour that reaches it, which the units share pro rata; EPC and heat take that whole day, as fuel is booked by day.
      es: El volumen es de la central. EPR se detiene en la hora que lo alcanza, que los grupos comparten a prorrata; EPC y las termias toman ese día completo, porque el combustible se registra por días.
    alternatives:
      - text:
          en: The whole day of the cut-off is paid.
          es: Se paga completo el día del corte.
        set: {pay_whole_cutoff_day: "true"}
      - text:
          en: Only the energy in the system operator's plan counts (RD 134/2010 annex II.3.1).
          es: Solo cuenta la energía incluida en el plan del operador del sistema (RD 134/2010 anexo II.3.1).
        unpriced:
          en: The weekly plans are not among the inputs.
          es: Los planes semanales no figuran entre los datos de entrada.
  R3:
    question:
      en: Which energy counts as made with the mandated coal?
      es: ¿Qué energía se considera producida con el carbón obligatorio?
    article: Res. 2/8/2016 annex I.1
    reconstructed: true
    text:
      en: Annex I.1 gives no formula for the energy made with mandated coal. EPR is cut, in proportion, only if more domestic coal was burnt than was eligible.
      es: El anexo I.1 no da fórmula para la energía producida con el carbón obligatorio. EPR solo se reduce, en proporción, si se consumió más carbón autóctono que el computable.
    alternatives:
      - text:
          en: Only EPR × the share of domestic coal is regulated. The other fuels go unpaid, although CC prices them.
          es: Solo se regula EPR × la proporción de carbón autóctono. Los demás combustibles quedan sin pagar, aunque CC los valora.
        set: {regulate_domestic_share_only: "true"}
      - text:
          en: EPR stops at the end of the day on which the eligible coal runs out.
          es: EPR se detiene al final del día en que se agota el carbón computable.
        set: {stop_when_coal_runs_out: "true"}
  R4:
    question:
      en: Is the fixed O&M for desulphurisation a supplement?
      es: ¿Es un suplemento el O&M fijo por desulfuración?
    article: Res. 2/8/2016 annex II.d
    text:
      en: The value for desulphurisation in annex II.d is added to CFOM, as in RD 134/2010, and does not replace it.
      es: El valor por desulfuración del anexo II.d se suma a CFOM, como en el RD 134/2010, y no lo sustituye.
    alternatives:
      - text:
          en: The value for desulphurisation replaces CFOM.
          es: El valor por desulfuración sustituye a CFOM.
        set: {desulphurisation_replaces_fixed_om: "true"}
  R5:
    question:
      en: Does the audited depreciation prevail over the straight line?
      es: ¿Prevalece la amortización auditada sobre la lineal?
    article: Res. 2/8/2016 annex I.3; RD 134/2010 annex II.3.2
    reconstructed: true
    text:
      en: The audited depreciation prevails. Without one, the net value is spread evenly over what remains of a life counted from 31 December 2009.
      es: Prevalece la amortización auditada. A falta de ella, el valor neto se reparte por igual en lo que resta de una vida contada desde el 31 de diciembre de 2009.
    alternatives:
      - text:
          en: Desulphurisation and gasification always take the straight line.
          es: La desulfuración y la gasificación se amortizan siempre de forma lineal.
        set: {always_straight_line: "true"}
  R6:
    question:
      en: May the investment cost be negative?
      es: ¿Puede ser negativo el coste de inversión?
    article: Res. 2/8/2016 annex I.3
    text:
      en: CIT has no floor, so capacity payments above the investment cost reduce the fixed cost.
      es: CIT no tiene suelo, de modo que los pagos por capacidad que superan el coste de inversión reducen el coste fijo.
    alternatives:
      - text:
          en: CIT is never below zero.
          es: CIT nunca baja de cero.
        set: {floor_investment_cost: "true"}
  R7:
    question:
      en: Whose heating values price imported coal and coke?
      es: ¿Con qué poderes caloríficos se valoran el carbón de importación y el coque?
    article: Res. 2/8/2016 annex I.5
    text:
      en: The heating values in the shares are the unit's, to the cut-off. Those in the prices are the plant's, over the whole period.
      es: Los poderes caloríficos de los tantos por uno son los del grupo, hasta el corte. Los de los precios son los de la central, en todo el periodo.
    alternatives:
      - text:
          en: Each unit's own heating values set its prices.
          es: Cada grupo se valora con sus propios poderes caloríficos.
        set: {price_fuels_by_unit: "true"}
  R8:
    question:
      en: Which heating value prices domestic coal?
      es: ¿Con qué poder calorífico se valora el carbón autóctono?
    article: Res. 2/8/2016 annex I.5, annex II.b
    text:
      en: Domestic coal is priced with the PCS of annex II.b, not with the mean of purchases that annex I.5 also mentions.
      es: El carbón autóctono se valora con el PCS del anexo II.b, y no con la media de las compras que también cita el anexo I.5.
    alternatives:
      - text:
          en: Domestic coal takes the mean PCS of the purchases that state one. With none, annex II stands.
          es: El carbón autóctono toma el PCS medio de las compras que lo indican. Si no hay ninguna, rige el anexo II.
        set: {domestic_hhv_from_purchases: "true"}
  R9:
    question:
      en: Are thermies of gas converted before they are priced per MWh?
      es: ¿Se convierten las termias de gas antes de valorarlas por MWh?
    article: Res. 2/8/2016 annex I.5
    when: has_igcc
    reconstructed: true
    text:
      en: As printed, the gas term multiplies thermies by a price per MWh. The thermies are converted first.
      es: Tal como se publicó, el término del gas multiplica termias por un precio por MWh. Las termias se convierten antes.
    alternatives:
      - text:
          en: The gas term is taken as printed, about 860 times larger.
          es: El término del gas se toma tal como se publicó, unas 860 veces mayor.
        set: {mwh_per_te: "1"}
  R10:
    question:
      en: How are auxiliary fuels priced when they are not measured in tonnes?
      es: ¿Cómo se valoran los combustibles auxiliares que no se miden en toneladas?
    article: Res. 2/8/2016 annex I.5
    text:
      en: Auxiliary fuels, start-up gas among them, are priced as euros over thermies bought, which needs no density.
      es: Los combustibles auxiliares, incluido el gas de arranque, se valoran como euros entre termias adquiridas, lo que no requiere densidad.
    alternatives:
      - text:
          en: They are converted to tonnes first.
          es: Se convierten antes a toneladas.
        unpriced:
          en: Densities are not among the inputs.
          es: Las densidades no figuran entre los datos de entrada.
  R11:
    question:
      en: How is the CO2 cost worked out?
      es: ¿Cómo se calcula el coste de CO2?
    article: Res. 2/8/2016 annex I.7; Orden ITC/3366/2010 arts. 3 and 4
    reconstructed: true
    text:
      en: In 2011 and 2012 a site's free allowances are shared among all its units by net power, and valued at zero. Generation received none from 2013. If a unit lacks its emissions, the site's are prorated over all its units by energy.
      es: En 2011 y 2012 los derechos gratuitos del emplazamiento se reparten entre todos sus grupos según su potencia neta y se valoran a cero. Desde 2013 la generación no recibió ninguno. Si faltan las emisiones de un grupo, las del emplazamiento se prorratean por energía entre todos sus grupos.
    alternatives:
      - text:
          en: Another cost is recognised for the unit.
          es: Se reconoce otro coste al grupo.
        unpriced:
          en: "That cost is an input: give co2_cost_eur_mwh in units."
          es: "Ese coste es un dato de entrada: indique co2_cost_eur_mwh en los grupos."
  R12:
    question:
      en: Which plants burn black lignite?
      es: ¿Qué centrales queman lignito negro?
    article: Res. 2/8/2016 annex I.6; RD 134/2010 annex II.3.2
    reconstructed: true
    text:
      en: The texts give no class by plant. Teruel and Escucha are taken as black lignite, since only they have a base price per thermie in annex I of BOE-A-2011-2542; the others, as hard coal or anthracite.
      es: Los textos no dan la clase de carbón de cada central. Teruel y Escucha se consideran de lignito negro, pues solo ellas tienen precio base por termia en el anexo I de BOE-A-2011-2542; las demás, de hulla o antracita.
  R13:
    question:
      en: Is a unit that did not produce paid its fixed cost?
      es: ¿Cobra su coste fijo un grupo que no ha producido?
    article: Res. 2/8/2016 annex I.1, I.2
    text:
      en: With no EPC there is no cost per MWh, and nothing is paid, not even the fixed cost.
      es: Sin EPC no hay coste unitario y no se paga nada, tampoco el coste fijo.
    alternatives:
      - text:
          en: A unit with no EPC is paid its fixed cost.
          es: Un grupo sin EPC cobra su coste fijo.
        set: {pay_fixed_cost_without_output: "true"}
  R14:
    question:
      en: How is the excess or shortfall measured?
      es: ¿Cómo se mide el exceso o defecto de retribución?
    article: Res. 2/8/2016 Segundo.6; RD 134/2010 annex II.1
    reconstructed: true
    text:
      en: The same metered energy is valued under both settlements, with the unregulated part at the day-ahead price in each, so intraday and balancing results stay with the company. This stands in for operating procedure P.O. 14.5.
      es: La misma energía medida se valora con ambas liquidaciones, y en las dos la parte no regulada va al precio del mercado diario, de modo que los resultados del intradiario y de los servicios de ajuste quedan en la empresa. Este criterio suple al procedimiento de operación P.O. 14.5.
    alternatives:
      - text:
          en: The shortfall is (CG − the mean provisional price) × EPR, less other aid.
          es: El defecto es (CG − precio provisional medio) × EPR, menos otras ayudas.
        set: {provisional_price_on_epr: "true"}
  R15:
    question:
      en: Where is other aid deducted?
      es: ¿De dónde se descuentan las otras ayudas?
    article: RD 134/2010 annex II.1
    reconstructed: true
    text:
      en: RD 134/2010 orders other aid to be deducted, and the resolution has no term for it. It is taken in full from RR.
      es: El RD 134/2010 ordena descontar otras ayudas y la resolución no tiene término para ellas. Se restan íntegras de RR.
    alternatives:
      - text:
          en: Other aid is taken from the fixed cost CFA.
          es: Las otras ayudas se restan del coste fijo CFA.
        set: {other_aid_reduces_fixed_cost: "true"}
  R16:
    question:
      en: Who is paid for a co-owned plant?
      es: ¿Quién cobra por una central con varios titulares?
    article: Res. 2/8/2016 Segundo.5
    when: has_co_owners
    reconstructed: true
    text:
      en: The texts do not deal with co-owners. A unit is settled whole, and each amount is split by one share for the year.
      es: Los textos no contemplan la cotitularidad. El grupo se liquida completo y cada importe se reparte con una sola participación para todo el año.
    alternatives:
      - text:
          en: The largest owner, taken as the operator, is paid alone.
          es: Cobra solo el titular principal, que se toma como operador.
        set: {pay_lead_owner_alone: "true"}
  R17:
    question:
      en: From which day does 2011 count?
      es: ¿Desde qué día cuenta el ejercicio 2011?
    article: BOE-A-2015-7736 annex I.2
    text:
      en: The resolution names no date, and the preamble of Real Decreto-ley 13/2012 (BOE-A-2012-4442) gives 26 February. That day counts, which makes 309, and EPC and heat both start on it. Prices stay yearly means.
      es: La resolución no da fecha, y el preámbulo del Real Decreto-ley 13/2012 (BOE-A-2012-4442) señala el 26 de febrero. Ese día cuenta, con lo que son 309, y en él comienzan tanto EPC como las termias. Los precios siguen siendo medias anuales.
    alternatives:
      - text:
          en: 26 February is left out, which gives 308 days.
          es: Se excluye el 26 de febrero, con lo que quedan 308 días.
        set: {mechanism_start_day: "58"}
        years: [2011, 2011]
      - text:
          en: EPC starts with each plant's effective programming.
          es: EPC comienza con la programación efectiva de cada central.
        set: {epc_from_programming_start: "true"}
        years: [2011, 2011]
  R18:
    question:
      en: Does the gasification plant earn the supplement of variable O&M?
      es: ¿Cobra la central de gasificación el suplemento de O&M variable?
    article: Res. 2/8/2016 annex I.6; RD 134/2010 annex II.3.2
    when: has_igcc
    reconstructed: true
    text:
      en: No text says whether Elcogás counts as having desulphurisation. Its published provisional prices add up only with the variable supplement and without the fixed one, so its real cost takes the same.
      es: Ningún texto dice si Elcogás cuenta como central con desulfuración. Sus precios provisionales publicados solo cuadran con el suplemento variable y sin el fijo, y su coste real se calcula igual.
    alternatives:
      - text:
          en: The gasification plant earns the hard-coal rate alone.
          es: La central de gasificación cobra solo el valor de la hulla.
        set: {variable_om_igcc_supplement_eur_mwh: "0"}
  R19:
    question:
      en: Which gas counts as bought for generation?
      es: ¿Qué gas se considera adquirido para generar?
    article: Res. 2/8/2016 annex I.5
    text:
      en: Every purchase counts unless it is marked as not for generation.
      es: Cuentan todas las compras, salvo las marcadas como no destinadas a generación.
  R20:
    question:
      en: How is a part of the year settled?
      es: ¿Cómo se liquida una parte del año?
    article: Res. 2/8/2016 annex I.3
    when: run.period_end < run.year_end
    reconstructed: true
    text:
      en: The law has no monthly settlement of real costs. A monthly run is an estimate from 1 January, with a twelfth of the yearly fixed amounts for each month.
      es: La norma no prevé una liquidación mensual de costes reales. La mensual es una estimación desde el 1 de enero, con un doceavo de los importes fijos anuales por cada mes.
