overview: [balance, late_interest_payable, late_interest_receivable]

notices:
  - when: total > 0
    text: {en: "On balance, this party receives the total.", es: "En conjunto, esta parte cobra el total."}
  - when: total < 0
    text: {en: "The total is negative: on balance, this party pays it.", es: "El total es negativo: en conjunto, esta parte lo paga."}
  - text:
      en: >-
        Several formulas were rebuilt from an incomplete text of the Order and are unchecked against a published
        settlement. Every year is settled on the wording of 1988: later amendments are not modelled.
      es: >-
        Varias fórmulas se han reconstruido a partir de un texto incompleto de la Orden y no están contrastadas con una
        liquidación publicada. Todos los ejercicios se liquidan con la redacción de 1988: no se recogen las modificaciones
        posteriores.
  - when: NOT run.annual
    text:
      en: >-
        A monthly statement is on account, and cumulative from 1 January. What changes hands this month is the difference
        from the previous statement. Market results are booked only to April, August and, in the annual settlement, December.
      es: >-
        La liquidación mensual es a cuenta y acumulada desde el 1 de enero. Lo que se transfiere este mes es la diferencia
        con la anterior. El mercado solo se contabiliza hasta abril, agosto y, en la liquidación anual, diciembre.
  - when: role = 'subsystem' AND new_method_weight < 1
    text:
      en: Both compensations are blended with those of the Orders of 30 July 1984 and 13 February 1987, taken as given.
      es: Ambas compensaciones se ponderan con las de las Órdenes de 30 de julio de 1984 y 13 de febrero de 1987, que se toman como dato.
  - when: late_interest_payable > 0 OR late_interest_receivable > 0
    text:
      en: Late interest is shown apart, and is not in the total.
      es: Los intereses de demora figuran aparte y no forman parte del total.

citations:
  before the 15th: antes del día 15

columns:
  company:
    label: {en: Party, es: Subsistema o productora}
    values: &parties
      cantabrico: {en: Cantábrico, es: Cantábrico}
      endesa: {en: ENDESA, es: ENDESA}
      enher: {en: ENHER, es: ENHER}
      erz: {en: ERZ, es: ERZ}
      fecsa: {en: FECSA, es: FECSA}
      hecsa: {en: HECSA, es: HECSA}
      hidrola: {en: Hidrola, es: Hidrola}
      iberduero: {en: Iberduero, es: Iberduero}
      sevillana: {en: Sevillana, es: Sevillana}
      union_fenosa: {en: Unión Fenosa, es: Unión Fenosa}
      viesgo: {en: Viesgo, es: Viesgo}
  unit_id: {label: {en: Unit, es: Instalación}}
  producer: {label: {en: Producer, es: Empresa productora}, values: *parties}
  month: {label: {en: Month, es: Mes}, kind: month}
  counterparty: {label: {en: Counterparty, es: Contraparte}, values: *parties}
  concept:
    label: {en: For, es: Concepto}
    values:
      balance: {en: Compensations and exchanges, es: Compensaciones e intercambios}
      producer_pay: {en: Producer's pay, es: Retribución de la productora}
  to_pay: {label: {en: To pay, es: A pagar}, kind: money}
  to_receive: {label: {en: To receive, es: A cobrar}, kind: money}
  due_date: {label: {en: Due by, es: Vencimiento}, kind: date}
  paid_date: {label: {en: Paid on, es: Fecha de pago}, kind: date}
  payment_id: {label: {en: Payment, es: Pago}}
  creditor: {label: {en: Creditor, es: Acreedor}, values: *parties}
  debtor: {label: {en: Debtor, es: Deudor}, values: *parties}
  amount_pta: {label: {en: Amount, es: Importe}, kind: money}

charts:
  - title: {en: What makes up the total, es: Composición del total}
    kind: terms
  - title: {en: Payments and receipts by counterparty, es: Pagos y cobros por contraparte}
    kind: bars
    table: counterparties
    label: counterparty
    values: [to_receive, to_pay]

sections:
  - title: {en: "Who pays whom, and when", es: "Pagos, cobros y vencimientos"}
    note:
      en: >-
        Amounts are cumulative, before any payment on account. A monthly due date supposes a statement drawn up on the
        last day allowed. A producer's pay for the whole year falls due with December's statement.
      es: >-
        Importes acumulados, sin descontar los pagos a cuenta. El vencimiento mensual supone que se liquida el último día
        del plazo. La retribución anual de una productora vence con la liquidación de diciembre.
    table: counterparties
    columns: [counterparty, concept, to_pay, to_receive, due_date]
    empty: {en: Nothing is owed either way., es: No hay importes a pagar ni a cobrar.}
  - title: {en: Compensations and balance, es: Compensaciones y saldo}
    <<: &of_a_subsystem {level: company, layout: sheet, totals: false, where: role = 'subsystem'}
    columns:
      [company, generation_compensation, market_compensation, compensation, exchange_sales, less_purchases, balance,
       less_fixed_charge, less_variable_charge, total]
  - title: {en: Generation costs, es: Costes de generación}
    <<: *of_a_subsystem
    columns:
      [company, investment_cost, fixed_om_cost, producer_fixed_charge, autogenerator_fixed_cost, generation_fixed_cost,
       fuel_cost, variable_om_cost, producer_variable_charge, autogenerator_variable_cost, less_sales, exchange_purchases,
       generation_variable_cost]
  - title: {en: Generation compensation, es: Compensación por generación}
    note: &blended
      en: Until 1989 the last row is w × the 1988 method + (1 − w) × the earlier one.
      es: Hasta 1989, la última fila es w × el método de 1988 + (1 − w) × el anterior.
    <<: *of_a_subsystem
    columns:
      [company, demand_mwh, system_demand_mwh, demand_share_pct, system_fixed_cost, system_variable_cost,
       reference_cost_pta_kwh, beta_pct, generation_compensation_new, earlier_generation_compensation,
       generation_compensation]
  - title: {en: Market compensation, es: Compensación por mercado}
    note: *blended
    <<: *of_a_subsystem
    where: role = 'subsystem' AND market_month > 0
    columns:
      [company, market_month, distribution_cost, market_revenue, standardised_demand_mwh, system_distribution_cost,
       system_market_revenue, system_standardised_mwh, market_compensation_new, earlier_market_compensation,
       market_compensation]
  - title: {en: The producer's pay, es: Retribución de la empresa productora}
    <<: *of_a_subsystem
    where: role = 'producer'
    columns:
      [company, yearly_fixed_cost, fa, fixed_om_cost, distribution_operating_cost, commercial_cost, non_standard_cost,
       working_capital_fixed, va1, production_mwh, fuel_cost, variable_om_cost, structure_cost, working_capital_variable,
       va2, total]
  - title: {en: Energy exchanges, es: Intercambios de energía}
    <<: *of_a_subsystem
    columns: [company, energy_sold_mwh, exchange_sales, energy_bought_mwh, exchange_purchases]
  - title: {en: Exchanges by month, es: Intercambios por mes}
    note:
      en: These amounts are rounded only when added up for the whole period.
      es: Estos importes solo se redondean al sumarse para todo el periodo.
    level: month
    columns: [month, month_sold_mwh, month_sales, month_bought_mwh, month_purchases]
    totals: false
  - title: {en: Charges for producers, es: Cargos por empresas productoras}
    level: producer
    columns: [producer, producer_fixed_charge, producer_variable_charge]
  - title: {en: Standard costs by plant, es: Costes estándar por central}
    level: unit
    where: kind = 'plant'
    columns: [unit_id, held_pct, output_mwh, investment_cost, fixed_om_cost, variable_om_cost, fuel_cost]
    largest_by: investment_cost
  - title: {en: Purchases from autogenerators, es: Adquisiciones a autogeneradores}
    level: unit
    where: kind = 'autogenerator'
    columns: [unit_id, held_pct, output_mwh, autogenerator_cost]
    largest_by: autogenerator_cost
  - title: {en: Late interest, es: Intereses de demora}
    <<: *of_a_subsystem
    where: late_interest_payable > 0 OR late_interest_receivable > 0
    columns: [company, late_interest_payable, late_interest_receivable, pool_interest]
  - title: {en: Interest on payments made, es: Intereses de los pagos realizados}
    level: payment
    columns: [payment_id, creditor, amount_pta, due_date, paid_date, late_days, late_interest]
    largest_by: late_interest
  - title: {en: Interest on monthly payments received, es: Intereses de los cobros mensuales}
    level: claim
    columns: [payment_id, debtor, amount_pta, due_date, paid_date, interest_earned]
    largest_by: interest_earned
