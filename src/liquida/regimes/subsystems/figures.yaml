terms:
  - {figure: generation_compensation}
  - {figure: market_compensation}
  - {figure: exchange_sales}
  - {figure: exchange_purchases, sign: -1}
  - {figure: producer_fixed_charge, sign: -1, items: [producer.producer_fixed_charge]}
  - {figure: producer_variable_charge, sign: -1, items: [producer.producer_variable_charge]}
  - {figure: fa}
  - {figure: va1}
  - {figure: va2}

levels:
  unit:
    label: {en: Unit, es: Instalación}
    table: unit_costs
    item: unit_id
    links:
      row: {table: units, match: s.unit_id = i.unit_id}
      owner: {table: unit_owners, through: members, match: s.unit_id = i.unit_id AND t.party = i.company AND t.company = s.company}
      member:
        table: composition
        through: unit_owners
        match: s.party = i.company AND t.company = s.company AND t.unit_id = i.unit_id
      annex:
        table: law_composition
        through: unit_owners
        match: i.is_shipped AND s.party = i.company AND t.company = s.company AND t.unit_id = i.unit_id
      hourly: {table: dispatch, match: s.unit_id = i.unit_id AND s.date <= i.period_end}
      block: &all_demand {table: demand, lines_only: true}
    figures:
      held_pct:
        <<: &percentage {kind: number, unit: "%"}
        label: {en: Share held, es: Participación}
        symbol: s
        working: true
        formula:
          en: The sum over the party's companies of its share of the company × the company's share of the unit.
          es: Suma, en las empresas que lo integran, de la participación en la empresa × la de esta en la instalación.
        article: Orden 19/2/1988 I.1
        operands: [owner.share_pct, member.share_pct, annex.share_pct, scalar.scale_shares_to_whole]
        readings: [R1]
      held_mw:
        label: {en: Installed power held, es: Potencia instalada imputada}
        kind: number
        unit: MW
        optional: true
        working: true
        formula: {en: s × P., es: s × P.}
        article: Orden 19/2/1988 I.1
        operands: [held_pct, row.installed_mw]
      output_mwh:
        <<: &energy {kind: number, unit: MWh}
        label: {en: Output held, es: Generación imputada}
        working: true
        formula: {en: s × the sum of G over the run's hours., es: s × la suma de G en las horas liquidadas.}
        article: Orden 19/2/1988 I.2.1
        operands: [held_pct, hourly.energy_mwh, block.hours]
      yearly_investment_cost:
        label: {en: Yearly investment cost, es: Coste anual de inversión}
        optional: true
        working: true
        formula: {en: "s × Cfg, not rounded.", es: "s × Cfg, sin redondear."}
        article: Orden 19/2/1988 I.3.1
        operands: [held_pct, row.investment_cost_pta]
      investment_cost: &investment_cost
        label: {en: Investment cost, es: Coste de inversión}
        symbol: Cfg
        optional: true
        formula: {en: s × Cfg × the run's months / 12., es: s × Cfg × meses liquidados / 12.}
        article: Orden 19/2/1988 I.3.1
        operands: [yearly_investment_cost, scalar.prorate_by_days]
        readings: [F1, R12]
      fixed_om_cost: &fixed_om_cost
        label: {en: Fixed O&M, es: O&M fijo}
        symbol: Cfom
        optional: true
        formula:
          en: s × 1000 × Kf × P × (j + (1 − j) × Kd) × the run's months / 12.
          es: s × 1000 × Kf × P × (j + (1 − j) × Kd) × meses liquidados / 12.
        article: Orden 19/2/1988 I.3.2
        operands: [held_mw, row.fixed_om_pta_kw, row.coef_j, row.availability, scalar.prorate_by_days]
        readings: [F1, R12]
      variable_om_cost: &variable_om_cost
        label: {en: Variable O&M, es: O&M variable}
        symbol: Cvom
        optional: true
        formula:
          en: s × the sum over the hours of 1000 × Kv × (a × W + b × G), where W = Pda + (Pda − M) / r, or 0 if not coupled.
          es: s × la suma horaria de 1000 × Kv × (a × W + b × G), con W = Pda + (Pda − M) / r, o 0 si no está acoplada.
        article: Orden 19/2/1988 I.3.3
        operands:
          [held_pct, row.variable_om_pta_kwh, row.coef_a, row.coef_b, row.coef_r, row.technical_minimum_mw,
           hourly.coupled_mw, hourly.energy_mwh, block.hours]
        readings: [F1]
      fuel_cost: &fuel_cost
        label: {en: Fuel, es: Combustible}
        symbol: V
        optional: true
        formula: {en: s × the sum over the hours of 1000 × E × G., es: s × la suma horaria de 1000 × E × G.}
        article: Orden 19/2/1988 I.3.4
        operands: [held_pct, hourly.price_pta_kwh, hourly.energy_mwh, block.hours]
      autogenerator_cost: &autogenerator_cost
        <<: *fuel_cost
        label: {en: Purchases from autogenerators, es: Adquisiciones a autogeneradores}
        symbol: A
        article: Orden 19/2/1988 Cuarto.2, I.3.6
        readings: [F1]

  producer:
    label: {en: Producer, es: Empresa productora}
    table: producer_charges
    item: producer
    links:
      subsystem: &own_figures {level: company}
      data: {table: producers, match: s.producer = i.producer, lines_only: true}
      plants: {table: units, through: unit_shares, match: t.party = i.producer AND t.unit_id = s.unit_id, lines_only: true}
      network:
        {table: distribution, through: members, match: t.party = i.producer AND t.company = s.company, lines_only: true}
      hourly: &all_dispatch {table: dispatch, lines_only: true}
    figures:
      fixed_pay:
        label: {en: The producer's fixed pay, es: Retribución fija de la productora}
        symbol: Af
        working: true
        formula: {en: Its whole pay less Av., es: Toda su retribución menos Av.}
        article: Orden 19/2/1988 I.3.5
        operands:
          [variable_pay, data.previous_fixed_price_pta_kwh, data.previous_energy_mwh, data.previous_fixed_cost_pta,
           data.non_standard_cost_pta, plants.investment_cost_pta, plants.fixed_om_pta_kw, network.investment_cost_pta,
           network.operating_cost_pta, scalar.policy_weight, scalar.cost_per_kw_pta, scalar.structure_cost_pta_kwh,
           scalar.working_capital_rate, scalar.working_capital_factor]
        readings: [R10, R11]
      variable_pay:
        label: {en: The producer's running cost, es: Coste variable de la productora}
        symbol: Av
        working: true
        formula: {en: Its fuel and variable O&M., es: Su combustible y su O&M variable.}
        article: Orden 19/2/1988 I.3.5
        operands: [plants.variable_om_pta_kwh, hourly.energy_mwh, hourly.coupled_mw, hourly.price_pta_kwh]
      producer_fixed_charge: &producer_fixed_charge
        label: {en: Fixed charge for producers, es: Cargo fijo por empresas productoras}
        formula:
          en: Af × X; the largest charge takes the rounding residue.
          es: Af × X; el mayor cargo absorbe el resto del redondeo.
        article: Orden 19/2/1988 I.3.5
        operands: [fixed_pay, subsystem.demand_share_pct]
        readings: [R6, C]
      producer_variable_charge: &producer_variable_charge
        <<: *producer_fixed_charge
        label: {en: Variable charge for producers, es: Cargo variable por empresas productoras}
        formula:
          en: Av × X; the largest charge takes the rounding residue.
          es: Av × X; el mayor cargo absorbe el resto del redondeo.
        operands: [variable_pay, subsystem.demand_share_pct, scalar.share_producers_hourly]

  month:
    label: {en: Month, es: Mes}
    table: monthly_exchanges
    item: month
    links:
      subsystem: *own_figures
      own: {table: demand, match: s.subsystem = i.company AND month(s.date) = i.month}
      demand: *all_demand
      dispatch: *all_dispatch
      plants: &all_units {table: units, lines_only: true}
      owners: &all_owners {table: unit_owners, lines_only: true}
      margin: {table: law_constants, match: s.name = 'exchange_epsilon'}
    figures:
      month_sold_mwh: &traded
        <<: *energy
        label: {en: Energy sold, es: Energía cedida}
        working: true
        formula:
          en: The sum over the hours of its surplus, and of its other lots that cost the pool price or more.
          es: Suma horaria de su excedente y de sus demás lotes cuyo coste iguala o supera el precio del intercambio.
        article: Orden 19/2/1988 I.2.1
        operands:
          [own.demand_mwh, own.hours, subsystem.demand_share_pct, demand.demand_mwh, dispatch.energy_mwh,
           dispatch.coupled_mw, dispatch.price_pta_kwh, plants.variable_om_pta_kwh, owners.share_pct, margin.number,
           scalar.autogenerator_fixed_share, scalar.resell_at_first_price, scalar.only_sellers_resell,
           scalar.share_producers_hourly]
        readings: [F2, R2, R3, R4, R6]
      month_bought_mwh:
        <<: *traded
        label: {en: Energy bought, es: Energía adquirida}
        formula:
          en: The sum over the hours of its deficit, and of the dear lots that it sold and bought back.
          es: Suma horaria de su déficit y de los lotes caros que cedió y volvió a adquirir.
        article: Orden 19/2/1988 I.2.2
      month_sales:
        label: {en: Sales, es: Ventas}
        working: true
        formula:
          en: The lots sold, dearest first, each at its own variable cost; not rounded.
          es: Los lotes cedidos, del más caro al más barato, cada uno a su coste variable; sin redondear.
        article: Orden 19/2/1988 I.2.1
        operands:
          [month_sold_mwh, dispatch.price_pta_kwh, dispatch.coupled_mw, plants.variable_om_pta_kwh,
           scalar.sell_slice_of_every_lot, scalar.lots_bear_output_om_only, scalar.lots_bear_whole_price]
        readings: [R2, R4]
      month_purchases:
        label: {en: Purchases, es: Compras}
        working: true
        formula:
          en: Each hour's energy bought × its pool price, which is all sales / all energy bought; not rounded.
          es: Energía adquirida en cada hora × su precio, que es el total de ventas / el total adquirido; sin redondear.
        article: Orden 19/2/1988 I.2.2
        operands: [month_bought_mwh, dispatch.price_pta_kwh, dispatch.energy_mwh]
        readings: [R5]

  creditor:
    label: {en: Creditor, es: Acreedor}
    table: transfers
    item: creditor
    links:
      debtor: *own_figures
      demand: *all_demand
      dispatch: *all_dispatch
      plants: *all_units
      network: &all_distribution {table: distribution, lines_only: true}
      sales: &all_market {table: market, through: period, match: s.month <= t.market_month, lines_only: true}
    figures:
      credit_share_pct:
        <<: *percentage
        label: {en: Share of all credit, es: Parte del saldo acreedor total}
        working: true
        formula:
          en: The creditor's balance / the sum of the positive balances.
          es: Saldo del acreedor / suma de los saldos positivos.
        article: Orden 19/2/1988 I.5.9
        operands:
          [demand.demand_mwh, dispatch.energy_mwh, plants.investment_cost_pta, network.investment_cost_pta, sales.revenue_pta]
      pays_to:
        label: {en: To pay, es: A pagar}
        formula:
          en: The debt × the creditor's share, rounded on running totals so that debts and credits are both met to the cent.
          es: La deuda × la parte del acreedor, redondeada sobre acumulados para que deudas y créditos cuadren al céntimo.
        article: Orden 19/2/1988 I.5.9
        operands: [debtor.balance, credit_share_pct]
        readings: [R14]

  payment:
    label: {en: Payment, es: Pago}
    table: late_payments
    item: payment_id
    links:
      row: &payment {table: payments, match: s.payment_id = i.payment_id}
      calendar:
        table: law_constants
        match: CASE WHEN i.kind = 'annual' THEN starts_with(s.name, 'annual_due') ELSE s.name = 'statement_day' END
    figures:
      late_days:
        label: {en: Days late, es: Días de demora}
        kind: number
        formula:
          en: The days from the due date to the payment, or 0. A monthly debt falls due a term after it is established; an annual one, on 31 March.
          es: Días del vencimiento al pago, o 0. Una deuda mensual vence un plazo después de liquidarse; la anual, el 31 de marzo.
        article: Orden 19/2/1988 I.5.2, I.5.9, II.3.3
        operands: [row.kind, row.month, row.established_date, row.paid_date, calendar.number, scalar.payment_days]
        readings: [R15]
      late_interest: &late_interest
        label: {en: Late interest, es: Intereses de demora}
        formula:
          en: The amount × (preferential rate + spread) / 100 × days late / days in a year.
          es: Importe × (tipo preferencial + diferencial) / 100 × días de demora / días del año.
        article: Orden 19/2/1988 I.5.3, I.5.9, II.3.4
        operands:
          [late_days, row.amount_pta, row.preferential_rate_pct, scalar.late_interest_spread_pct, scalar.interest_day_basis]
        readings: [R15]

  claim:
    label: {en: Payment received, es: Cobro}
    table: interest_claims
    item: payment_id
    links:
      row: *payment
      calendar: {table: law_constants, match: s.name = 'statement_day'}
    figures:
      interest_earned:
        <<: *late_interest
        working: true
        operands:
          [row.amount_pta, row.preferential_rate_pct, row.month, row.established_date, row.paid_date, calendar.number,
           scalar.payment_days, scalar.late_interest_spread_pct, scalar.interest_day_basis]

  company:
    label: {en: Subsystem or producer, es: Subsistema o empresa productora}
    table: party_totals
    links:
      units: {level: unit}
      producers: {level: producer}
      months: {level: month}
      payments: {level: payment}
      claims: {level: claim}
      member: {table: composition, match: s.party = i.company}
      annex: {table: law_composition, match: i.is_shipped AND s.party = i.company}
      cutoff: {table: law_market_cutoffs, match: s.run = i.run_name}
      demand: {table: demand, match: s.subsystem = i.company AND s.date <= i.period_end}
      network: {table: distribution, through: members, match: t.party = i.company AND t.company = s.company}
      sales:
        {table: market, through: members, match: t.party = i.company AND t.company = s.company AND s.month <= i.market_month}
      data: {table: producers, match: s.producer = i.company}
      earlier_generation:
        {table: legacy, through: scalars, match: t.new_method_weight < 1 AND s.subsystem = i.company AND s.month = i.last_month}
      earlier_market:
        {table: legacy, through: scalars, match: t.new_method_weight < 1 AND s.subsystem = i.company AND s.month = i.market_month}
      annual_payments: {table: payments, match: s.kind = 'annual' AND i.pool_interest IS NOT NULL, lines_only: true}
      all_demand: *all_demand
      all_dispatch: *all_dispatch
      all_units: *all_units
      all_owners: *all_owners
      all_producers: {table: producers, lines_only: true}
      all_network: *all_distribution
      all_sales: *all_market
    figures:
      investment_cost:
        <<: [&over_units {optional: false, formula: &sum_of_units {en: The sum over its units., es: Suma de sus instalaciones.}},
             *investment_cost]
        operands: [units.investment_cost]
      fixed_om_cost: {<<: [*over_units, *fixed_om_cost], operands: [units.fixed_om_cost]}
      variable_om_cost: {<<: [*over_units, *variable_om_cost], operands: [units.variable_om_cost]}
      fuel_cost: {<<: [*over_units, *fuel_cost], operands: [units.fuel_cost]}

      # A subsystem's.
      autogenerator_cost: {<<: *autogenerator_cost, formula: *sum_of_units, operands: [units.autogenerator_cost]}
      demand_mwh:
        <<: *energy
        label: {en: Demand at busbars, es: Demanda en barras de central}
        symbol: D(i)
        optional: true
        formula: {en: The sum over the run's hours., es: Suma de las horas liquidadas.}
        article: Orden 19/2/1988 Tercero.2
        operands: [demand.demand_mwh, demand.hours]
      system_demand_mwh:
        <<: [*energy, &of_the_system {optional: true, working: true,
             formula: {en: The sum over all the subsystems., es: Suma de todos los subsistemas.}}]
        label: {en: System demand, es: Demanda del sistema}
        symbol: D
        article: Orden 19/2/1988 Tercero.2
        operands: [all_demand.demand_mwh, all_demand.hours]
      demand_share_pct:
        <<: *percentage
        label: {en: Share of demand, es: Cuota de demanda}
        symbol: X
        optional: true
        formula: {en: D(i) / D., es: D(i) / D.}
        article: Orden 19/2/1988 Tercero.2, I.3.5
        operands: [demand_mwh, system_demand_mwh]
        readings: [R6]
      energy_sold_mwh: &over_months
        <<: *energy
        label: {en: Energy sold in exchanges, es: Energía cedida en intercambios}
        optional: true
        formula: {en: The sum over the run's months., es: Suma de los meses liquidados.}
        article: Orden 19/2/1988 I.2.1
        operands: [months.month_sold_mwh, units.output_mwh, demand_mwh]
        readings: [F2]
      energy_bought_mwh:
        <<: *over_months
        label: {en: Energy bought in exchanges, es: Energía adquirida en intercambios}
        article: Orden 19/2/1988 I.2.2
        operands: [months.month_bought_mwh, demand_mwh]
      exchange_sales:
        label: {en: Exchange sales, es: Ventas por intercambios}
        optional: true
        formula: {en: "The sum over the run's months, rounded once.", es: "Suma de los meses liquidados, redondeada una vez."}
        article: Orden 19/2/1988 I.2.1
        operands: [months.month_sales, demand_mwh]
        readings: [F2, R2, R3, R4]
      system_sales:
        <<: *of_the_system
        label: {en: System exchange sales, es: Ventas por intercambios del sistema}
        article: Orden 19/2/1988 I.2.1
        operands: [all_demand.demand_mwh, all_dispatch.energy_mwh, all_dispatch.price_pta_kwh]
      exchange_purchases:
        label: {en: Exchange purchases, es: Compras por intercambios}
        optional: true
        formula:
          en: The sum over the run's months, rounded once and closed on the system's sales.
          es: Suma de los meses liquidados, redondeada una vez y cuadrada con las ventas del sistema.
        article: Orden 19/2/1988 I.2.2
        operands: [months.month_purchases, system_sales]
        readings: [F2, R3, R5, C]
      producer_fixed_charge:
        <<: [&over_producers {optional: true, formula: {en: The sum over the producers., es: Suma de las empresas productoras.}},
             *producer_fixed_charge]
        operands: [producers.producer_fixed_charge]
      producer_variable_charge:
        {<<: [*over_producers, *producer_variable_charge], operands: [producers.producer_variable_charge]}
      autogenerator_fixed_cost:
        <<: &of_i_3_7 {optional: true, article: Orden 19/2/1988 I.3.7, readings: [F3]}
        label: {en: Fixed part of purchases from autogenerators, es: Parte fija de las adquisiciones a autogeneradores}
        formula: {en: α × purchases from autogenerators., es: α × adquisiciones a autogeneradores.}
        operands: [autogenerator_cost, scalar.autogenerator_fixed_share]
      generation_fixed_cost:
        <<: *of_i_3_7
        label: {en: Fixed generation cost, es: Coste fijo de generación}
        symbol: CF(i)
        formula:
          en: Investment + fixed O&M + the fixed charge for producers + the fixed part of autogenerators.
          es: Inversión + O&M fijo + cargo fijo por productoras + parte fija de autogeneradores.
        operands: [investment_cost, fixed_om_cost, producer_fixed_charge, autogenerator_fixed_cost]
      generation_variable_cost:
        <<: *of_i_3_7
        label: {en: Variable generation cost, es: Coste variable de generación}
        symbol: CV(i)
        formula:
          en: Fuel + variable O&M + the variable charge for producers + the rest of autogenerators − sales + purchases.
          es: Combustible + O&M variable + cargo variable por productoras + resto de autogeneradores − ventas + compras.
        operands:
          [fuel_cost, variable_om_cost, producer_variable_charge, autogenerator_cost, autogenerator_fixed_cost,
           exchange_sales, exchange_purchases]
      system_fixed_cost:
        <<: [*of_the_system, *of_i_3_7]
        label: {en: System fixed cost, es: Coste fijo del sistema}
        symbol: CF
        operands:
          [all_units.investment_cost_pta, all_units.fixed_om_pta_kw, all_owners.share_pct, all_dispatch.energy_mwh,
           all_producers.previous_fixed_price_pta_kwh]
      system_variable_cost:
        <<: [*of_the_system, *of_i_3_7]
        label: {en: System variable cost, es: Coste variable del sistema}
        symbol: CV
        operands: [all_units.variable_om_pta_kwh, all_owners.share_pct, all_dispatch.energy_mwh, all_dispatch.price_pta_kwh]
      reference_cost_pta_kwh:
        <<: &of_i_3_8 {optional: true, article: Orden 19/2/1988 I.3.8, readings: [F3, R7, R8]}
        label: {en: Reference cost, es: Coste de referencia}
        symbol: CT
        kind: number
        unit: pta/kWh
        formula: {en: (CF × X + CV(i)) / D(i)., es: (CF × X + CV(i)) / D(i).}
        operands: [system_fixed_cost, demand_share_pct, generation_variable_cost, demand_mwh]
      beta_pct:
        <<: [*of_i_3_8, *percentage]
        label: {en: Share of the margin, es: Cuota del margen}
        symbol: β
        formula:
          en: D(i) / CT, over the sum of the same for all the subsystems.
          es: D(i) / CT, dividido por la suma de ese cociente en todos los subsistemas.
        operands: [demand_mwh, reference_cost_pta_kwh, system_demand_mwh, system_variable_cost, scalar.beta_is_product]
      generation_compensation_new:
        <<: *of_i_3_8
        label: {en: "Generation compensation, 1988 method", es: "Compensación por generación, método de 1988"}
        symbol: Zg
        formula:
          en: CF(i) + (CV(i) + β × Π × CV) / (1 + Π) − (CF + CV) × X, closed on zero.
          es: CF(i) + (CV(i) + β × Π × CV) / (1 + Π) − (CF + CV) × X, cuadrada a cero.
        operands:
          [generation_fixed_cost, generation_variable_cost, system_fixed_cost, system_variable_cost, demand_share_pct,
           beta_pct, scalar.generation_margin]
        readings: [F3, R7, R8, C]
      generation_compensation: &blend
        label: {en: Generation compensation, es: Compensación por generación}
        optional: true
        formula:
          en: w × the 1988 method's + (1 − w) × the earlier method's, closed on zero.
          es: w × la del método de 1988 + (1 − w) × la del método anterior, cuadrada a cero.
        article: Orden 19/2/1988 transitional provision
        operands: [generation_compensation_new, earlier_generation.generation_pta, scalar.new_method_weight]
        readings: [R13, C]
      market_month:
        label: {en: Last month of market results, es: Último mes de mercado}
        symbol: m
        kind: number
        working: true
        formula:
          en: The last four-monthly cut-off booked by the date of the run; 0 before the first.
          es: Último corte cuatrimestral contabilizado a la fecha de la liquidación; 0 antes del primero.
        article: Orden 19/2/1988 I.5.7, I.5.8
        operands: [cutoff.market_month]
      distribution_cost:
        <<: &of_i_4 {optional: true, article: Orden 19/2/1988 I.4, readings: [R1, R9]}
        label: {en: Distribution cost, es: Coste de distribución}
        symbol: Cd
        formula:
          en: (Cfd + Cvd + y × N × CN + (1 − y) × Pc × CP) × m / 12, on its shares of its companies.
          es: (Cfd + Cvd + y × N × CN + (1 − y) × Pc × CP) × m / 12, según su participación en sus empresas.
        operands:
          [market_month, network.investment_cost_pta, network.operating_cost_pta, network.policies, network.billed_power_kw,
           member.share_pct, annex.share_pct, scalar.policy_weight, scalar.cost_per_policy_pta, scalar.cost_per_kw_pta,
           scalar.prorate_by_days]
      market_revenue:
        <<: *of_i_4
        label: {en: Revenue for compensation purposes, es: Ingresos a efectos de compensaciones}
        symbol: I
        formula: &to_the_cutoff
          en: The sum of months 1 to m, on its shares of its companies.
          es: Suma de los meses 1 a m, según su participación en sus empresas.
        operands: [market_month, sales.revenue_pta, member.share_pct, annex.share_pct]
      standardised_demand_mwh:
        <<: [*of_i_4, *energy]
        label: {en: Standardised demand, es: Demanda estandarizada}
        symbol: De
        formula: *to_the_cutoff
        operands:
          [market_month, sales.standardised_demand_mwh, member.share_pct, annex.share_pct,
           scalar.market_on_actual_demand]
      system_distribution_cost:
        <<: [*of_the_system, *of_i_4]
        label: {en: System distribution cost, es: Coste de distribución del sistema}
        symbol: ΣCd
        operands:
          [all_network.investment_cost_pta, all_network.operating_cost_pta, all_network.policies, all_network.billed_power_kw]
      system_market_revenue:
        <<: [*of_the_system, *of_i_4]
        label: {en: System revenue, es: Ingresos del sistema}
        symbol: ΣI
        operands: [all_sales.revenue_pta]
      system_standardised_mwh:
        <<: [*of_the_system, *of_i_4, *energy]
        label: {en: System standardised demand, es: Demanda estandarizada del sistema}
        symbol: ΣDe
        operands: [all_sales.standardised_demand_mwh]
      market_compensation_new:
        <<: *of_i_4
        label: {en: "Market compensation, 1988 method", es: "Compensación por mercado, método de 1988"}
        symbol: Zm
        formula:
          en: Cd − I − (ΣCd − ΣI) × De / ΣDe, closed on zero; 0 while m is 0.
          es: Cd − I − (ΣCd − ΣI) × De / ΣDe, cuadrada a cero; 0 mientras m sea 0.
        operands:
          [distribution_cost, market_revenue, standardised_demand_mwh, system_distribution_cost, system_market_revenue,
           system_standardised_mwh]
        readings: [R7, R9, C]
      market_compensation:
        <<: *blend
        label: {en: Market compensation, es: Compensación por mercado}
        operands: [market_compensation_new, earlier_market.market_pta, scalar.new_method_weight]
      compensation:
        label: {en: Total compensation, es: Compensación total}
        optional: true
        formula: {en: Generation compensation + market compensation., es: Compensación por generación + compensación por mercado.}
        article: Orden 19/2/1988 I.5.1
        operands: [generation_compensation, market_compensation]
      balance:
        label: {en: Balance with the other subsystems, es: Saldo con los demás subsistemas}
        optional: true
        formula: {en: Total compensation + sales − purchases., es: Compensación total + ventas − compras.}
        article: Orden 19/2/1988 I.5.9
        operands: [compensation, exchange_sales, exchange_purchases]

      # What the report's tables add up.
      less_sales:
        <<: &deducted
          {optional: true, working: true, formula: {en: The amount with its sign changed., es: El importe con el signo cambiado.}}
        label: {en: "Less: exchange sales", es: "Menos: ventas por intercambios"}
        article: Orden 19/2/1988 I.2.1, I.3.7
        operands: [exchange_sales]
      less_purchases:
        <<: *deducted
        label: {en: "Less: exchange purchases", es: "Menos: compras por intercambios"}
        article: Orden 19/2/1988 I.2.2, I.5.9
        operands: [exchange_purchases]
      less_fixed_charge:
        <<: *deducted
        label: {en: "Less: fixed charge for producers", es: "Menos: cargo fijo por empresas productoras"}
        article: Orden 19/2/1988 I.3.5
        operands: [producer_fixed_charge]
      less_variable_charge:
        <<: *deducted
        label: {en: "Less: variable charge for producers", es: "Menos: cargo variable por empresas productoras"}
        article: Orden 19/2/1988 I.3.5
        operands: [producer_variable_charge]
      autogenerator_variable_cost:
        <<: *of_i_3_7
        working: true
        label: {en: Variable part of purchases from autogenerators, es: Parte variable de las adquisiciones a autogeneradores}
        formula: {en: Those purchases less their fixed part., es: Esas adquisiciones menos su parte fija.}
        operands: [autogenerator_cost, autogenerator_fixed_cost]
      earlier_generation_compensation: &of_the_earlier_method
        label: {en: "Generation compensation, earlier method", es: "Compensación por generación, método anterior"}
        optional: true
        working: true
        formula: {en: "As given, while w is under 1.", es: "La aportada, mientras w sea menor que 1."}
        article: Orden 19/2/1988 transitional provision
        operands: [earlier_generation.generation_pta]
      earlier_market_compensation:
        <<: *of_the_earlier_method
        label: {en: "Market compensation, earlier method", es: "Compensación por mercado, método anterior"}
        operands: [earlier_market.market_pta]

      # A producer's.
      yearly_fixed_cost:
        <<: &of_ii_2_a {optional: true, article: Orden 19/2/1988 II.2 a, readings: [R10]}
        label: {en: Yearly standard fixed cost, es: Coste fijo estándar anual}
        symbol: Cf
        working: true
        formula:
          en: A whole year's investment cost of its plants and its distribution, not rounded.
          es: Coste de inversión de sus centrales y de su distribución en un año completo, sin redondear.
        operands: [units.yearly_investment_cost, network.investment_cost_pta, member.share_pct, annex.share_pct]
      fa:
        <<: *of_ii_2_a
        label: {en: Pay for investment (FA), es: Retribución de la inversión (FA)}
        symbol: FA
        formula:
          en: 1000 × last year's fixed price × last year's energy × Cf / last year's Cf × the run's months / 12.
          es: 1000 × precio fijo × energía del año anterior × Cf / Cf del año anterior × meses liquidados / 12.
        operands:
          [yearly_fixed_cost, data.previous_fixed_price_pta_kwh, data.previous_energy_mwh, data.previous_fixed_cost_pta,
           scalar.prorate_by_days]
      distribution_operating_cost:
        <<: &of_ii_2_b1 {optional: true, article: Orden 19/2/1988 II.2 b.1}
        label: {en: Distribution operating cost, es: Coste de explotación de la distribución}
        formula: {en: Cvd × the run's months / 12., es: Cvd × meses liquidados / 12.}
        operands: [network.operating_cost_pta, member.share_pct, annex.share_pct, scalar.prorate_by_days]
        readings: [R12]
      commercial_cost:
        <<: *of_ii_2_b1
        label: {en: Commercial cost, es: Coste de gestión comercial}
        formula:
          en: (1 − y) × 1000 × its installed power × CP × the run's months / 12.
          es: (1 − y) × 1000 × su potencia instalada × CP × meses liquidados / 12.
        operands: [units.held_mw, scalar.policy_weight, scalar.cost_per_kw_pta, scalar.prorate_by_days]
      non_standard_cost:
        <<: *of_ii_2_b1
        label: {en: Non-standard costs, es: Costes no estandarizados}
        formula: {en: R × the run's months / 12., es: R × meses liquidados / 12.}
        operands: [data.non_standard_cost_pta, scalar.prorate_by_days]
      fixed_operating_cost:
        <<: *of_ii_2_b1
        label: {en: Fixed operating costs, es: Costes fijos de explotación}
        symbol: B
        working: true
        formula:
          en: Fixed O&M + distribution operating, commercial and non-standard costs.
          es: O&M fijo + costes de explotación de la distribución, de gestión comercial y no estandarizados.
        operands: [fixed_om_cost, distribution_operating_cost, commercial_cost, non_standard_cost]
      working_capital_fixed:
        <<: *of_ii_2_b1
        label: {en: Working capital on fixed costs, es: Capital circulante de los costes fijos}
        formula: {en: (FA + B) × Rt × the working capital factor., es: (FA + B) × Rt × factor de capital circulante.}
        operands: [fa, fixed_operating_cost, scalar.working_capital_rate, scalar.working_capital_factor]
      va1:
        <<: *of_ii_2_b1
        label: {en: Pay for fixed operating costs (VA1), es: Retribución de los costes fijos de explotación (VA1)}
        symbol: VA1
        formula: {en: B + its working capital., es: B + su capital circulante.}
        operands: [fixed_operating_cost, working_capital_fixed]
      production_mwh:
        <<: [*energy, &of_ii_2_b2 {optional: true, article: Orden 19/2/1988 II.2 b.2}]
        label: {en: Output at busbars, es: Producción en barras de central}
        formula: *sum_of_units
        operands: [units.output_mwh]
      structure_cost:
        <<: *of_ii_2_b2
        label: {en: Structure cost, es: Coste de estructura}
        formula: {en: 1000 × the rate per kWh × its output., es: 1000 × coste por kWh × su producción.}
        operands: [production_mwh, scalar.structure_cost_pta_kwh]
        readings: [R11]
      running_cost:
        <<: *of_ii_2_b2
        label: {en: Running cost, es: Coste variable}
        symbol: Av
        working: true
        formula: {en: Fuel + variable O&M., es: Combustible + O&M variable.}
        operands: [fuel_cost, variable_om_cost]
      working_capital_variable:
        <<: *of_ii_2_b2
        label: {en: Working capital on variable costs, es: Capital circulante de los costes variables}
        formula:
          en: (Av + structure cost) × Rt × the working capital factor.
          es: (Av + coste de estructura) × Rt × factor de capital circulante.
        operands: [running_cost, structure_cost, scalar.working_capital_rate, scalar.working_capital_factor]
      va2:
        <<: *of_ii_2_b2
        label: {en: Pay for variable costs (VA2), es: Retribución de los costes variables (VA2)}
        symbol: VA2
        formula: {en: Av + structure cost + their working capital., es: Av + coste de estructura + su capital circulante.}
        operands: [running_cost, structure_cost, working_capital_variable]

      # Every party's.
      pool_interest:
        label: {en: Share of interest on annual payments, es: Parte de los intereses de los pagos anuales}
        optional: true
        working: true
        formula:
          en: All interest on annual payments × its share of the amounts paid on the due date or later.
          es: Todos los intereses de los pagos anuales × su parte de los importes pagados el día del vencimiento o después.
        article: Orden 19/2/1988 I.5.3
        operands: [annual_payments.amount_pta, annual_payments.paid_date, annual_payments.preferential_rate_pct]
        readings: [R15, C]
      late_interest_payable:
        <<: *late_interest
        label: {en: Late interest payable, es: Intereses de demora a pagar}
        formula: {en: The sum over its payments. It is not in the total., es: Suma de sus pagos. No forma parte del total.}
        operands: [payments.late_interest]
      late_interest_receivable:
        <<: *late_interest
        label: {en: Late interest receivable, es: Intereses de demora a cobrar}
        formula:
          en: The sum over the monthly payments due to it, plus its share on annual ones. It is not in the total.
          es: Suma de los pagos mensuales a su favor, más su parte en los anuales. No forma parte del total.
        operands: [claims.interest_earned, pool_interest]
      total:
        label: {en: Total, es: Total}
        formula:
          en: For a subsystem, its balance less the charges for producers. For a producer, FA + VA1 + VA2.
          es: En un subsistema, su saldo menos los cargos por productoras. En una productora, FA + VA1 + VA2.
        article: Orden 19/2/1988 I.5.9, II.2 c
        operands: [balance, producer_fixed_charge, producer_variable_charge, fa, va1, va2]

readings:
  F1:
    question:
      en: What are the formulas of the standard costs?
      es: ¿Cuáles son las fórmulas de los costes estándar?
    article: Orden 19/2/1988 I.3.1 to I.3.3, I.3.6
    reconstructed: true
    text:
      en: The cost formulas were rebuilt from fragments of the Order and the symbols of its annex III.
      es: Las fórmulas de costes se han reconstruido con fragmentos de la Orden y los símbolos de su anexo III.
  F2:
    question:
      en: What are the formulas of the exchanges?
      es: ¿Cuáles son las fórmulas de los intercambios?
    article: Orden 19/2/1988 I.2.1, I.2.2
    reconstructed: true
    text:
      en: The formulas for exchange sales and purchases (I.2.1 and I.2.2) were rebuilt from fragments.
      es: Las fórmulas de ventas y compras por intercambios (I.2.1 y I.2.2) se han reconstruido a partir de fragmentos.
  F3:
    question:
      en: What is the formula of the generation compensation?
      es: ¿Cuál es la fórmula de la compensación por generación?
    article: Orden 19/2/1988 I.3.7, I.3.8
    reconstructed: true
    text:
      en: The generation costs and compensation (I.3.7 and I.3.8) were rebuilt from fragments; the result adds up to zero, as the Order intends.
      es: Los costes y la compensación por generación (I.3.7 y I.3.8) se han reconstruido a partir de fragmentos; el resultado suma cero, como pretende la Orden.
  C:
    question:
      en: How are amounts rounded?
      es: ¿Cómo se redondean los importes?
    article: Orden 19/2/1988 I.5
    text:
      en: The Order sets no rounding. Amounts go to the cent, half away from zero; in a set with a fixed sum, the largest takes the residue.
      es: La Orden no regula el redondeo. Se redondea al céntimo más próximo, y el medio céntimo, al alza en valor absoluto; en un conjunto de suma fija, el mayor importe absorbe el resto.
  R1:
    question:
      en: How does a company count that is only partly in the subsystems?
      es: ¿Cómo computa una empresa integrada solo en parte en los subsistemas?
    article: Orden 19/2/1988 I.1
    text:
      en: A company counts in a party in proportion to the share listed. What no party holds stays outside the system.
      es: Cada empresa se integra en proporción a la participación indicada. Lo que no se atribuye a nadie queda fuera del sistema.
    alternatives:
      - text:
          en: Each company's listed shares are scaled up to 100 %.
          es: Las participaciones en cada empresa se elevan hasta sumar el 100 %.
        set: {scale_shares_to_whole: "true"}
  R2:
    question:
      en: Which energy does a subsystem with a surplus sell?
      es: ¿Qué energía cede un subsistema excedentario?
    article: Orden 19/2/1988 I.2.1
    text:
      en: A subsystem with a surplus sells its dearest energy, which it would stop first if it served only itself.
      es: Un subsistema excedentario cede su energía más cara, que sería la primera en parar si solo atendiera su mercado.
    alternatives:
      - text:
          en: A seller parts with the same slice of every lot.
          es: El vendedor cede la misma proporción de todos sus lotes.
        set: {sell_slice_of_every_lot: "true"}
  R3:
    question:
      en: Which other lots are sold at or above the pool price?
      es: ¿Qué otros lotes se ceden por igualar o superar el precio del intercambio?
    article: Orden 19/2/1988 I.2.1
    text:
      en: Every lot that costs the final pool price or more is sold, a buyer's too, and its holder buys the same energy back.
      es: Se cede todo lote cuyo coste iguale o supere el precio final del intercambio, también el de un comprador, y su titular readquiere esa energía.
    alternatives:
      - text:
          en: Lots are compared once, with the first pool price.
          es: Los lotes se comparan una sola vez, con el primer precio del intercambio.
        set: {resell_at_first_price: "true"}
      - text:
          en: Only subsystems with a surplus sell their dear lots.
          es: Solo los subsistemas excedentarios ceden sus lotes caros.
        set: {only_sellers_resell: "true"}
  R4:
    question:
      en: What does a lot of energy cost in the exchanges?
      es: ¿Cuánto cuesta un lote de energía en los intercambios?
    article: Orden 19/2/1988 Cuarto.2, I.2.1
    text:
      en: A plant's lot bears its fuel and the whole hour's variable O&M. An autogenerator's bears the variable part of its price.
      es: El lote de una central soporta su combustible y todo el O&M variable de la hora. El de un autogenerador, la parte variable de su precio.
    alternatives:
      - text:
          en: A plant's lot bears only the O&M that goes with output, Kv × b.
          es: El lote de una central solo soporta el O&M ligado a la producción, Kv × b.
        set: {lots_bear_output_om_only: "true"}
      - text:
          en: An autogenerator's lot bears its whole price.
          es: El lote de un autogenerador soporta todo su precio.
        set: {lots_bear_whole_price: "true"}
  R5:
    question:
      en: What is the pool price when generation and demand do not quite meet?
      es: ¿Cuál es el precio del intercambio si generación y demanda no cuadran del todo?
    article: Orden 19/2/1988 I.2.2
    text:
      en: The pool price is sales over the energy bought, so money adds up to zero although energy is slightly out of balance.
      es: El precio del intercambio es el cociente entre ventas y energía adquirida, de modo que los importes suman cero aunque la energía descuadre ligeramente.
  R6:
    question:
      en: Which share of demand splits a producer's energy?
      es: ¿Qué cuota de demanda reparte la energía de una productora?
    article: Orden 19/2/1988 I.2.3, I.3.5
    text:
      en: One share of demand, that of the whole period, splits both a producer's pay and its energy in every hour.
      es: Una sola cuota de demanda, la de todo el periodo, reparte tanto la retribución de una productora como su energía de cada hora.
    alternatives:
      - text:
          en: Each hour's own share of demand splits a producer's energy and its running cost.
          es: La cuota de demanda de cada hora reparte la energía de una productora y su coste variable.
        set: {share_producers_hourly: "true"}
  R7:
    question:
      en: Which demand divides the costs per kWh sold?
      es: ¿Por qué demanda se dividen los costes por kWh vendido?
    article: Orden 19/2/1988 I.3.8, I.4
    text:
      en: Costs per kWh are divided by the same demand that then multiplies them, since only so does a compensation add up to zero.
      es: Los costes por kWh se dividen por la misma demanda que luego los multiplica, pues solo así suma cero cada compensación.
  R8:
    question:
      en: Does β divide demand by cost, or multiply them?
      es: ¿Divide β la demanda por el coste, o los multiplica?
    article: Orden 19/2/1988 I.3.8
    reconstructed: true
    text:
      en: The sign between demand and cost in β is taken as a division, which rewards low cost.
      es: El signo entre demanda y coste en β se toma como una división, que premia el menor coste.
    alternatives:
      - text:
          en: β multiplies demand by cost, which rewards high cost.
          es: β multiplica la demanda por el coste, lo que premia el mayor coste.
        set: {beta_is_product: "true"}
  R9:
    question:
      en: Which demand shares out the market result?
      es: ¿Qué demanda reparte el resultado del mercado?
    article: Orden 19/2/1988 I.4, I.5.7
    reconstructed: true
    text:
      en: The market formula is rebuilt as the simplest one that uses the ingredients named in I.5.7 and adds up to zero. It takes standardised demand, so each subsystem bears its own excess losses.
      es: La fórmula de mercado se ha reconstruido como la más sencilla que usa los elementos citados en I.5.7 y suma cero. Toma la demanda estandarizada, de modo que cada subsistema soporta su exceso de pérdidas.
    alternatives:
      - text:
          en: Actual demand shares out the market result.
          es: La demanda real reparte el resultado del mercado.
        set: {market_on_actual_demand: "true"}
  R10:
    question:
      en: What is the formula of a producer's fixed pay FA?
      es: ¿Cuál es la fórmula de la retribución fija FA de una productora?
    article: Orden 19/2/1988 II.2 a
    reconstructed: true
    text:
      en: FA is rebuilt as last year's fixed pay, growing with the standard fixed cost.
      es: FA se ha reconstruido como la retribución fija del año anterior, que crece con el coste fijo estándar.
    alternatives:
      - text:
          en: The doubtful sign is a minus.
          es: El signo dudoso es una resta.
        unpriced:
          en: It leaves this year's fixed price undefined, and FA near zero, against II.2 c.
          es: Deja sin definir el precio fijo del año, y FA cerca de cero, en contra de II.2 c.
  R11:
    question:
      en: How is a producer's structure cost worked out?
      es: ¿Cómo se calcula el coste de estructura de una productora?
    article: Orden 19/2/1988 II.2 b.2
    reconstructed: true
    text:
      en: The Order ties the structure cost to output without a formula. It is taken as a rate per kWh.
      es: La Orden liga el coste de estructura a la producción sin dar fórmula. Se toma como un coste por kWh.
  R12:
    question:
      en: What is the proportional part of a yearly amount?
      es: ¿Cuál es la parte proporcional de un importe anual?
    article: Orden 19/2/1988 I.5.6
    text:
      en: The proportional part of a yearly amount is counted in twelfths, not in days.
      es: La parte proporcional de un importe anual se cuenta por doceavas partes, no por días.
    alternatives:
      - text:
          en: Parts of a year go by days.
          es: Las partes del año se cuentan por días.
        set: {prorate_by_days: "true"}
  R13:
    question:
      en: What is blended with the earlier method?
      es: ¿Qué se pondera con el método anterior?
    article: Orden 19/2/1988 transitional provision
    when: new_method_weight < 1
    text:
      en: Only the two compensations are blended with the earlier method, in monthly runs too.
      es: Solo las dos compensaciones se ponderan con el método anterior, también en las liquidaciones mensuales.
  R14:
    question:
      en: Which debtor pays which creditor?
      es: ¿Qué deudor paga a qué acreedor?
    article: Orden 19/2/1988 I.5.9
    text:
      en: The Order does not pair debtors with creditors. Each debtor pays every creditor in proportion to its credit.
      es: La Orden no empareja deudores y acreedores. Cada deudor paga a todos los acreedores en proporción a su saldo.
    alternatives:
      - text:
          en: Balances are cleared with the fewest transfers.
          es: Los saldos se liquidan con el menor número de transferencias.
        unpriced:
          en: It changes who pays whom, and no party's total.
          es: Cambia quién paga a quién, pero no el total de nadie.
  R15:
    question:
      en: How does late interest accrue?
      es: ¿Cómo se devengan los intereses de demora?
    article: Orden 19/2/1988 I.5.3, I.5.9, II.3.4
    when: late_interest_payable > 0 OR late_interest_receivable > 0
    text:
      en: Interest is simple, on actual days, at one rate for each payment. A payment on the due date is on time.
      es: El interés es simple, por días naturales y a un solo tipo por pago. El pago hecho el día del vencimiento está en plazo.
    alternatives:
      - text:
          en: A year of interest has 360 days.
          es: El año tiene 360 días a efectos de intereses.
        set: {interest_day_basis: "360"}
      - text:
          en: The rate changes each month.
          es: El tipo cambia cada mes.
        unpriced:
          en: The inputs give one rate for each payment.
          es: Los datos de entrada dan un solo tipo por pago.
