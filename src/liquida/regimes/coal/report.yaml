overview: [capacity_fund_charge, coal_payments]

notices:
  - when: adjustment > 0
    text:
      en: The company is owed money. The provisional settlement fell short of its real costs by the shortfall shown.
      es: La empresa tiene derecho a cobro. La liquidación provisional quedó por debajo de sus costes reales en el defecto indicado.
  - when: adjustment < 0
    text:
      en: The company returns money. The provisional settlement went beyond its real costs by the excess shown.
      es: La empresa debe devolver dinero. La liquidación provisional superó sus costes reales en el exceso indicado.
  - when: adjustment = 0
    text:
      en: The company is owed nothing and returns nothing. The provisional settlement matched its real costs.
      es: La empresa no cobra ni devuelve nada. La liquidación provisional coincidió con sus costes reales.
  - when: run.period_end < run.year_end
    text:
      en: This is an estimate from 1 January, with no earlier payment taken off. Only the annual settlement is definitive.
      es: Es una estimación acumulada desde el 1 de enero, sin descontar pagos anteriores. Solo la liquidación anual es definitiva.
  - when: run.year = 2011
    text:
      en: 2011 is governed by its own resolution, BOE-A-2015-7736, whose annex I is numbered like that of 2 August 2016 cited here. The mechanism started during the year, so only the part s of the fixed cost is paid.
      es: El ejercicio 2011 se rige por su propia resolución, BOE-A-2015-7736, cuyo anexo I se numera igual que el de la de 2 de agosto de 2016 aquí citada. El mecanismo comenzó con el año ya iniciado, por lo que solo se paga la parte s del coste fijo.
  - when: run.year = 2012
    text:
      en: 2012 is governed by its own resolution, BOE-A-2016-1794, whose annex I is numbered like that of 2 August 2016 cited here.
      es: El ejercicio 2012 se rige por su propia resolución, BOE-A-2016-1794, cuyo anexo I se numera igual que el de la de 2 de agosto de 2016 aquí citada.
  - when: run.year = 2014
    text:
      en: 2014 is governed by its own resolution, BOE-A-2016-8587, whose annex I is numbered like that of 2 August 2016 cited here.
      es: El ejercicio 2014 se rige por su propia resolución, BOE-A-2016-8587, cuyo anexo I se numera igual que el de la de 2 de agosto de 2016 aquí citada.

citations:
  last line: última línea
  as applied to Elcogás in: según se aplicó a Elcogás en
  reconstructed: reconstruido
  the date (26 February) from the preamble of: la fecha (26 de febrero) consta en el preámbulo de
  Annex I.2 of: anexo I.2 de
  straight line from 31 December 2009: lineal desde el 31 de diciembre de 2009
  the tolerance is not in the text: la tolerancia no figura en el texto
  Plausibility bound: Límite de verosimilitud
  not a legal value: no es un valor legal
  coal_class reconstructed: clase de carbón reconstruida
  original Annex: redacción original del anexo
  factor Fc; physical constant: factor Fc; constante física

columns:
  unit: {label: {en: Unit, es: Grupo}}
  plant_name: {label: {en: Plant, es: Central}}
  supplier: {label: {en: Producer, es: Productor}}
  subject:
    label: {en: To be justified, es: A justificar}
    values:
      specific_consumption:
        en: Specific consumption above the reference (te/MWh)
        es: Consumo específico superior al de referencia (te/MWh)
      domestic_share:
        en: Share of domestic coal below the reference
        es: Tanto por uno de carbón autóctono inferior al de referencia
  real_value: {label: {en: Real value, es: Valor real}, kind: number}
  reference_value: {label: {en: Reference, es: Referencia}, kind: number}

charts:
  - title: {en: Generation cost per MWh by unit, es: Coste unitario de generación por grupo}
    kind: bars
    level: unit
    where: epc_mwh > 0
    label: unit
    values: [fixed_cost_eur_mwh, fuel_cost_eur_mwh, co2_cost_eur_mwh, variable_om_eur_mwh, loss_cost_eur_mwh, toll_eur_mwh]

sections:
  - title: {en: Excess or shortfall by plant, es: Exceso o defecto de retribución por central}
    note:
      en: The last column is the first two amounts less provisional revenue. A positive amount is owed to the company. A negative one is returned by it.
      es: La última columna es la suma de los dos primeros importes menos los ingresos provisionales. Un importe positivo se debe a la empresa y uno negativo lo devuelve ella.
    level: plant
    columns: [plant_name, total, market_energy_value, provisional_revenue, adjustment]
  - title: {en: Breakdown of the real cost by unit, es: Desglose del coste real por grupo}
    note:
      en: Segundo.5.a. Down to the remuneration of the whole unit, nothing is split. The rows below it are the company's part. Capacity payments, other aid and provisional revenue are subtracted.
      es: Segundo.5.a. Hasta la retribución del grupo completo, las cifras no se reparten. Las siguientes son la parte de la empresa. Los pagos por capacidad, las otras ayudas y los ingresos provisionales se restan.
    level: unit
    layout: sheet
    columns:
      [unit, produced_mwh, epc_mwh, coal_coverage, epr_mwh, market_mwh, fixed_om_eur, depreciation_eur,
       financial_return_eur, capacity_payments_eur, investment_cost_eur, fixed_cost_eur, specific_consumption_te_mwh,
       domestic_coal_share, imported_coal_share, coke_share, natural_gas_share, auxiliary_share,
       domestic_coal_cost_eur_mwh, imported_coal_cost_eur_mwh, coke_cost_eur_mwh, natural_gas_cost_eur_mwh,
       auxiliary_cost_eur_mwh, fuel_cost_eur_mwh, loss_cost_eur_mwh, variable_om_eur_mwh, emission_factor_t_mwh,
       free_allocation_t_mwh, co2_cost_eur_mwh, toll_eur_mwh, variable_cost_eur_mwh, fixed_cost_eur_mwh,
       generation_cost_eur_mwh, whole_remuneration, regulated_remuneration, other_aid, total, market_energy_value,
       provisional_revenue, adjustment]
    largest_by: total
  - title: {en: Real costs charged to capacity payments, es: Costes reales con cargo a los pagos por capacidad}
    note:
      en: Segundo.5.a. The company's part of each plant. Other aid and the regulated energy at the market price are subtracted.
      es: Segundo.5.a. Parte de la empresa en cada central. Las otras ayudas y la energía regulada a precio de mercado se restan.
    level: plant
    columns:
      [plant_name, ownership_share, regulated_remuneration, other_aid, total, regulated_energy_market_value,
       capacity_fund_charge]
  - title: {en: Payments to producers of domestic coal, es: Cuantías abonadas a los productores de carbón autóctono}
    note:
      en: Segundo.5.b. The company's part, for information; it enters no other amount.
      es: Segundo.5.b. Parte de la empresa, a título informativo; no interviene en ningún otro importe.
    level: supplier
    columns: [plant_name, supplier, coal_payments]
    largest_by: coal_payments
    empty: {en: No domestic coal was bought in the period., es: No se adquirió carbón autóctono en el periodo.}
  - title: {en: Justifications due, es: Justificaciones que deben aportarse}
    note: {en: Annex I.9. They change no amount., es: Anexo I.9. No alteran ningún importe.}
    table: justifications
    columns: [unit, subject, real_value, reference_value]
    totals: false
    empty: {en: No justification is due., es: No procede ninguna justificación.}
  - title: {en: Cut-off and eligible coal by plant, es: Corte y carbón computable por central}
    note:
      en: Figures of the whole plant. Day 0 means that the maximum volume was not reached.
      es: Cifras de la central completa. El día 0 indica que no se alcanzó el volumen máximo.
    level: plant
    columns: [plant_name, application_share, cutoff_day, mandated_bought_t, eligible_coal_t, domestic_coal_burnt_t]
    totals: false
  - title: {en: Fuel prices by plant, es: Precios de los combustibles por central}
    level: plant
    columns: [plant_name, logistics_price_eur_t, imported_coal_price_eur_t, coke_price_eur_t, natural_gas_price_eur_mwh]
    totals: false
