terms:
  - {figure: fixed_remuneration, items: [unit.fixed_remuneration, holding.held_fixed_remuneration]}
  - {figure: variable_remuneration, items: [unit.variable_remuneration, holding.held_variable_remuneration]}
  - {figure: dispatch_income, sign: -1, items: [unit.dispatch_income, holding.held_dispatch_income]}

levels:
  company:
    label: {en: Company, es: Empresa}
    table: company_totals
    links:
      units: {level: unit, match: NOT s.is_sold}
      holdings: {level: holding}
      payment: {table: budget_payments, through: counted_payments, match: "t.company = i.company AND (s._file, s._line) = (t._file, t._line)"}
    figures:
      fixed_remuneration:
        label: {en: Fixed-cost remuneration, es: Retribución por costes fijos}
        formula:
          en: The sum over the company's units; of one that changed hands, its share.
          es: Suma de los grupos de la empresa; de los que cambiaron de titular, su parte.
        article: RD 738/2015 art. 22
        operands: [units.fixed_remuneration, holdings.held_fixed_remuneration]
      variable_remuneration:
        label: {en: Variable-cost remuneration, es: Retribución por costes variables}
        optional: true
        formula:
          en: The sum over the company's units; of one that changed hands, its share.
          es: Suma de los grupos de la empresa; de los que cambiaron de titular, su parte.
        article: RD 738/2015 art. 31
        operands: [units.variable_remuneration, holdings.held_variable_remuneration]
      dispatch_income:
        label: {en: Dispatch income, es: Ingresos del despacho}
        optional: true
        formula:
          en: The sum over the company's units; of one that changed hands, its share.
          es: Suma de los grupos de la empresa; de los que cambiaron de titular, su parte.
        article: RD 738/2015 art. 72.1.c
        operands: [units.dispatch_income, holdings.held_dispatch_income]
      generation_tax:
        label:
          en: Generation tax, within the variable remuneration
          es: Impuesto sobre la producción, incluido en la retribución variable
        optional: true
        formula:
          en: The sum over the company's units; of one that changed hands, its share.
          es: Suma de los grupos de la empresa; de los que cambiaron de titular, su parte.
        article: RD 738/2015 art. 36
        operands: [units.generation_tax, holdings.held_generation_tax]
      total:
        label: {en: Total, es: Total}
        formula:
          en: With production data, the extra cost, that is fixed + variable remuneration − dispatch income. Without, the fixed-cost remuneration alone.
          es: Con datos de producción, el extracoste, es decir, retribución fija + variable − ingresos del despacho. Sin ellos, solo la retribución por costes fijos.
        article: RD 738/2015 art. 72.4
        operands: [fixed_remuneration, variable_remuneration, dispatch_income]
      budget_funded:
        label: {en: Funded by the State budget, es: A cargo de los Presupuestos Generales del Estado}
        optional: true
        formula:
          en: The budget's share × the total; in a monthly run with the budget's payments, their sum.
          es: Parte de los Presupuestos × total; en una liquidación mensual con los pagos a cuenta aportados, su suma.
        article: RD 738/2015 art. 72.2
        operands: [total, scalar.split_financing, scalar.budget_share, payment.amount_eur]
        readings: [P6]
      system_funded:
        label: {en: Funded by the electricity system, es: A cargo del sistema eléctrico}
        optional: true
        formula: {en: The total less what the budget funds., es: Total menos lo que corre a cargo de los Presupuestos.}
        article: RD 738/2015 art. 72.3.e
        operands: [total, budget_funded]
      system_ceiling:
        label: {en: "The system's ceiling to date, all companies", es: "Límite acumulado del sistema, todas las empresas"}
        symbol: C
        optional: true
        working: true
        formula: {en: The year's amount × the months settled / 12., es: Cuantía anual × meses liquidados / 12.}
        article: RD 738/2015 art. 72.4.b
        operands: [scalar.system_ceiling_eur]
        readings: [P7]
      system_claims:
        label: {en: "Claims on the system, all companies", es: "Derechos de cobro frente al sistema, todas las empresas"}
        symbol: S
        optional: true
        working: true
        formula:
          en: The sum of the positive amounts that the system funds, over every company of the run.
          es: Suma de los importes positivos a cargo del sistema, de todas las empresas de la liquidación.
        article: RD 738/2015 art. 72.4.b
        operands: [system_funded]
      system_payable:
        label: {en: Payable now by the system, es: A pagar ahora por el sistema}
        optional: true
        formula:
          en: What the system funds. In a monthly run with S above C, a positive amount × C / S, rounded down to the cent.
          es: Lo que corre a cargo del sistema. En una liquidación mensual con S mayor que C, si es positivo, × C / S, redondeado al céntimo inferior.
        article: RD 738/2015 art. 72.4.b
        operands: [system_funded, system_ceiling, system_claims]
        readings: [P7]
      system_deferred:
        label: {en: Deferred by the ceiling, es: Aplazado por el límite}
        optional: true
        formula:
          en: What the system funds less what it pays now.
          es: Lo que corre a cargo del sistema menos lo que paga ahora.
        article: RD 738/2015 art. 72.4.b
        operands: [system_funded, system_payable]

  holding:
    label: {en: Share of a sold unit, es: Parte de un grupo transmitido}
    table: holdings
    item: unit_id
    links:
      spells: {level: spell, match: s.unit_id = i.unit_id}
      unit: {level: unit, match: s.unit_id = i.unit_id}
      row: {table: units, match: s.unit_id = i.unit_id}
      investment: {table: investments, match: s.unit_id = i.unit_id}
      hourly: {table: availability, match: s.unit_id = i.unit_id}
      outage: {table: outages, match: s.unit_id = i.unit_id}
      type: {table: law_installation_types, match: s.type_code = i.type_code}
      type_om: {table: law_fixed_om, match: s.type_code = i.type_code AND i.uses_type_om}
      season: {table: law_seasonality, match: s.territory = i.territory}
    figures:
      held_hours:
        label: {en: Hours held, es: Horas como titular}
        kind: number
        unit: h
        formula: {en: The sum over the company's spells as holder., es: Suma de los periodos en que la empresa fue titular.}
        article: RD 738/2015 art. 22
        operands: [spells.spell_hours]
      held_fixed_remuneration:
        label: {en: Share of the fixed-cost remuneration, es: Parte de la retribución por costes fijos}
        formula:
          en: The part of the whole unit's pay that falls in the company's spells as holder.
          es: Parte de la retribución del grupo entero que corresponde a los periodos en que la empresa fue titular.
        article: RD 738/2015 arts. 22, 72.4.b
        operands: [whole_fixed_remuneration, spells.spell_fixed]
        readings: [P4]
      held_variable_remuneration:
        label: {en: Share of the variable-cost remuneration, es: Parte de la retribución por costes variables}
        optional: true
        formula: {en: The sum over the company's spells as holder., es: Suma de los periodos en que la empresa fue titular.}
        article: RD 738/2015 arts. 31, 72.4.b
        operands: [spells.spell_variable]
        readings: [P5]
      held_dispatch_income:
        label: {en: Share of the dispatch income, es: Parte de los ingresos del despacho}
        optional: true
        formula: {en: The sum over the company's spells as holder., es: Suma de los periodos en que la empresa fue titular.}
        article: RD 738/2015 art. 72.1.c
        operands: [spells.spell_dispatch_income]
      held_generation_tax:
        label: {en: Share of the generation tax, es: Parte del impuesto sobre la producción}
        optional: true
        formula: {en: The sum over the company's spells as holder., es: Suma de los periodos en que la empresa fue titular.}
        article: RD 738/2015 art. 36
        operands: [spells.spell_tax]
      held_extra_cost:
        label: {en: Share of the extra cost, es: Parte del extracoste}
        optional: true
        working: true
        formula:
          en: The shares of fixed + variable remuneration − dispatch income.
          es: Partes de la retribución fija + variable − ingresos del despacho.
        article: RD 738/2015 art. 72.4.b
        operands: [held_fixed_remuneration, held_variable_remuneration, held_dispatch_income]
      whole_investment_annuity:
        label: {en: Investment annuity of the whole unit, es: Anualidad de inversión del grupo entero}
        symbol: CI
        optional: true
        working: true
        formula:
          en: As given, or else the year's amortisation + the return on the net value of its investments.
          es: La aportada o, si no, amortización del año + retribución financiera del valor neto de sus inversiones.
        article: RD 738/2015 arts. 24, 25, 27
        operands:
          [unit.investment_annuity, row.investment_annuity_eur, investment.start_date, investment.gross_eur,
           investment.life_years, investment.legacy, scalar.financial_rate]
      whole_fixed_om:
        label: {en: Fixed O&M of the whole unit, es: O&M fijo del grupo entero}
        optional: true
        working: true
        formula:
          en: Unit value × net power, prorated in a part year; 0 if forfeited, counting the outages of all its holders.
          es: Valor unitario × potencia neta, prorrateado en un año incompleto; 0 si se pierde, contando la indisponibilidad con todos sus titulares.
        article: RD 738/2015 art. 29
        operands:
          [unit.fixed_om, row.net_mw, row.om_eur_per_mw, row.om_forfeited, type_om.eur_per_mw, scalar.prorate_fixed_om,
           scalar.unavailability_threshold, scalar.count_partial_outages]
      whole_fixed_annuity:
        label: {en: Fixed annuity of the whole unit, es: Anualidad fija del grupo entero}
        symbol: CF
        working: true
        formula: {en: "As given, or else CI + fixed O&M.", es: "La aportada o, si no, CI + O&M fijo."}
        article: RD 738/2015 art. 24.1
        operands: [whole_investment_annuity, whole_fixed_om, row.fixed_annuity_eur]
      whole_standard_hours:
        label: {en: Standard hours of the whole unit, es: Horas estándar del grupo entero}
        symbol: H
        kind: number
        unit: h
        working: true
        formula:
          en: The standard hours of a full year × its life hours / the hours of the year.
          es: Horas estándar de un año completo × sus horas de vida / horas del año.
        article: RD 738/2015 annex V.3
        operands: [row.life_start, row.life_end, row.standard_hours, type.hours_normal_year, type.hours_leap_year]
      whole_weighted_hours:
        label: {en: Weighted available hours of the whole unit, es: Horas disponibles ponderadas del grupo entero}
        symbol: W
        kind: number
        unit: h
        working: true
        formula:
          en: The sum over the run's hours of available power × the month's factor / net power.
          es: Suma, en las horas liquidadas, de potencia disponible × factor del mes / potencia neta.
        article: RD 738/2015 art. 23, annex V
        operands:
          [row.net_mw, hourly.available_mw, hourly.limited_mw, outage.start_date, outage.start_hour, outage.end_date,
           outage.end_hour, outage.unavailable_mw, outage.cause, season.factor]
      whole_fixed_remuneration:
        label: {en: Fixed-cost remuneration of the whole unit, es: Retribución por costes fijos del grupo entero}
        working: true
        formula:
          en: The lesser of CF and CF × W / H, for all its holders together.
          es: El menor de CF y CF × W / H, para todos sus titulares juntos.
        article: RD 738/2015 art. 22
        operands: [whole_fixed_annuity, whole_weighted_hours, whole_standard_hours]

  unit:
    label: {en: Unit, es: Grupo}
    table: unit_totals
    item: unit_id
    counted: NOT is_sold
    links:
      row: {table: units, match: s.unit_id = i.unit_id}
      hourly: {table: availability, match: s.unit_id = i.unit_id}
      outage: {table: outages, match: s.unit_id = i.unit_id}
      type: {table: law_installation_types, match: s.type_code = i.type_code}
      type_om: {table: law_fixed_om, match: s.type_code = i.type_code AND i.uses_type_om}
      season: {table: law_seasonality, match: s.territory = i.territory}
      excuse: {table: law_constants, match: s.name = 'limits_excused_from'}
      investments: {level: investment, match: s.unit_id = i.unit_id}
      months: {level: month, match: s.unit_id = i.unit_id}
      quarters: {level: cut, match: s.unit_id = i.unit_id AND (s.is_last OR month(s.cut) % 3 = 0)}
      account: {table: accounts, through: run, match: s.unit_id = i.unit_id AND s.month <= t.last_month}
      invoice_end: {table: law_constants, match: s.name = 'invoices_corrected_until'}
      invoice_share: {table: law_constants, match: s.name = 'invoice_saving_share' AND i.fuel_invoices IS NOT NULL}
      co2_change: {table: law_constants, match: s.name = 'co2_factors_from'}
      co2: {table: law_co2_correlation, match: s.co2_class = i.co2_class AND i.emits AND i.corrected_energy > 0}
    figures:
      life_hours:
        label: {en: Life hours, es: Horas de vida}
        symbol: L
        kind: number
        unit: h
        formula:
          en: The real hours of the year from the first day paid to the last, both included.
          es: Horas reales del año entre el primer y el último día retribuido, ambos incluidos.
        article: RD 738/2015 art. 22
        operands: [row.life_start, row.life_end, scalar.count_real_hours]
        readings: [R1, R2]
      standard_hours:
        label: {en: Standard hours, es: Horas estándar}
        symbol: H
        kind: number
        unit: h
        optional: true
        formula:
          en: The standard hours of a full year × L / the hours of the year.
          es: Horas estándar de un año completo × L / horas del año.
        article: RD 738/2015 annex V.3
        operands: [life_hours, row.standard_hours, type.hours_normal_year, type.hours_leap_year]
        readings: [R3, R13]
      weighted_available_hours:
        label: {en: Weighted available hours, es: Horas disponibles ponderadas}
        symbol: W
        kind: number
        unit: h
        optional: true
        formula:
          en: The sum over the run's hours of available power × the month's factor / net power.
          es: Suma, en las horas liquidadas, de potencia disponible × factor del mes / potencia neta.
        article: RD 738/2015 art. 23, annex V
        operands:
          [row.net_mw, hourly.available_mw, hourly.limited_mw, outage.start_date, outage.start_hour, outage.end_date,
           outage.end_hour, outage.unavailable_mw, outage.cause, season.factor, excuse.day, scalar.pay_last_day]
        readings: [R3]
      unavailable_hours:
        label: {en: Unavailable hours, es: Horas indisponibles}
        symbol: N
        kind: number
        unit: h
        optional: true
        formula:
          en: The run's hours with no power available or, if partial outages count, the sum of power lost / net power.
          es: Horas liquidadas sin potencia disponible o, si cuentan las parciales, suma de potencia perdida / potencia neta.
        article: RD 738/2015 art. 29.3
        operands:
          [row.net_mw, hourly.available_mw, hourly.limited_mw, outage.start_date, outage.start_hour, outage.end_date,
           outage.end_hour, outage.unavailable_mw, outage.cause, scalar.count_partial_outages]
        readings: [R5]
      amortisation:
        label: {en: Amortisation, es: Amortización}
        symbol: A
        optional: true
        formula:
          en: The sum over the unit's investments, rounded once; 0 if it has none.
          es: Suma de las inversiones del grupo, redondeada una vez; 0 si no tiene ninguna.
        article: RD 738/2015 art. 25
        operands: [investments.investment_amortisation, row.life_start]
      financial_return:
        label: {en: Financial return, es: Retribución financiera}
        symbol: R
        optional: true
        formula:
          en: The sum over the unit's investments, rounded once; 0 if it has none.
          es: Suma de las inversiones del grupo, redondeada una vez; 0 si no tiene ninguna.
        article: RD 738/2015 art. 27
        operands: [investments.investment_return, row.life_start]
      investment_annuity:
        label: {en: Investment annuity, es: Anualidad de inversión}
        symbol: CI
        optional: true
        formula: {en: "As given, or else A + R.", es: "La aportada o, si no, A + R."}
        article: RD 738/2015 art. 24
        operands: [amortisation, financial_return, row.investment_annuity_eur]
      standard_om:
        label: {en: Fixed O&M before any forfeit, es: O&M fijo antes de la regla del 30 %}
        symbol: OM
        optional: true
        working: true
        formula:
          en: Unit value × net power, × L / the hours of the year if prorated.
          es: Valor unitario × potencia neta, × L / horas del año si se prorratea.
        article: RD 738/2015 art. 29.1
        operands: [life_hours, row.net_mw, row.om_eur_per_mw, type_om.eur_per_mw, scalar.prorate_fixed_om]
        readings: [R4, R10, R12]
      forfeited_om:
        label: {en: Fixed O&M forfeited, es: O&M fijo perdido}
        optional: true
        formula:
          en: OM if the Ministry so resolved or, with no resolution and in the annual run, if N > threshold × L; else 0.
          es: OM si así lo resolvió el Ministerio o, sin resolución y en la liquidación anual, si N > umbral × L; si no, 0.
        article: RD 738/2015 art. 29.3
        operands: [standard_om, unavailable_hours, life_hours, row.om_forfeited, scalar.unavailability_threshold]
        readings: [R5]
      fixed_om:
        label: {en: Fixed O&M, es: O&M fijo}
        optional: true
        formula: {en: OM less what is forfeited., es: OM menos lo perdido.}
        article: RD 738/2015 art. 29
        operands: [standard_om, forfeited_om]
      fixed_annuity:
        label: {en: Fixed annuity, es: Anualidad fija}
        symbol: CF
        optional: true
        formula: {en: "As given, or else CI + fixed O&M.", es: "La aportada o, si no, CI + O&M fijo."}
        article: RD 738/2015 art. 24.1
        operands: [investment_annuity, fixed_om, row.fixed_annuity_eur]
      accrued_fixed:
        label: {en: Accrued by availability, es: Devengado por disponibilidad}
        optional: true
        formula: {en: CF × W / H., es: CF × W / H.}
        article: RD 738/2015 art. 23.2
        operands: [fixed_annuity, weighted_available_hours, standard_hours]
      fixed_remuneration:
        label: {en: Fixed-cost remuneration, es: Retribución por costes fijos}
        formula:
          en: The lesser of CF and the amount accrued; 0 with no life hours.
          es: El menor de CF y lo devengado; 0 sin horas de vida.
        article: RD 738/2015 art. 22
        operands: [fixed_annuity, accrued_fixed, life_hours]
        readings: [R6, R9]
      lost_to_outages:
        label: {en: Lost to outages, es: Perdido por indisponibilidad}
        optional: true
        working: true
        formula:
          en: What the same CF would have paid had the unit been always available, less what it paid.
          es: Lo que la misma CF habría pagado con el grupo siempre disponible, menos lo pagado.
        article: RD 738/2015 art. 23.2
        operands: [fixed_annuity, standard_hours, season.factor, fixed_remuneration]
      energy_mwh:
        label: {en: Energy generated, es: Energía generada}
        symbol: E
        kind: number
        unit: MWh
        optional: true
        formula: {en: The sum over the run's months., es: Suma de los meses liquidados.}
        article: RD 738/2015 art. 32
        operands: [months.month_energy, row.unit_id]
      paid_starts:
        label: {en: Paid starts, es: Arranques retribuidos}
        kind: number
        optional: true
        formula: {en: The sum over the run's months., es: Suma de los meses liquidados.}
        article: RD 738/2015 art. 33
        operands: [months.month_starts, row.unit_id]
      unrounded_running_fuel:
        label: {en: Running fuel before rounding, es: Combustible de funcionamiento sin redondear}
        symbol: X
        optional: true
        working: true
        formula: {en: The sum over the run's months., es: Suma de los meses liquidados.}
        article: RD 738/2015 art. 32
        operands: [months.month_running_fuel, row.type_code]
      running_fuel:
        label: {en: Running fuel, es: Combustible de funcionamiento}
        optional: true
        formula: {en: X to the cent., es: X redondeado al céntimo.}
        article: RD 738/2015 art. 32
        operands: [unrounded_running_fuel]
      off_dispatch_sales:
        label: {en: Off-dispatch sales, es: Ventas ajenas al despacho}
        optional: true
        formula:
          en: The sum over the run's months, rounded once.
          es: Suma de los meses liquidados, redondeada una vez.
        article: RD 738/2015 art. 31.6
        operands: [months.month_sales, row.unit_id]
        readings: [V4]
      start_fuel:
        label: {en: Start fuel, es: Combustible de arranque}
        optional: true
        formula:
          en: The sum over the run's months, rounded once.
          es: Suma de los meses liquidados, redondeada una vez.
        article: RD 738/2015 art. 33
        operands: [months.month_start_fuel, row.type_code]
      regulation_band:
        label: {en: Regulation band, es: Banda de regulación}
        optional: true
        formula: {en: The band's share × X., es: Porcentaje de la banda de regulación × X.}
        article: RD 738/2015 art. 34.2
        operands: [unrounded_running_fuel, scalar.regulation_band_share]
        readings: [V3]
      fuel_pay:
        label: {en: Pay for fuel, es: Retribución por combustible}
        symbol: F
        optional: true
        working: true
        formula:
          en: Running fuel + off-dispatch sales + start fuel + regulation band.
          es: Combustible de funcionamiento + ventas ajenas al despacho + combustible de arranque + banda de regulación.
        article: RD 738/2015 art. 31.2
        operands: [running_fuel, off_dispatch_sales, start_fuel, regulation_band]
      fuel_invoices:
        label: {en: Fuel invoiced, es: Combustible facturado}
        symbol: I
        optional: true
        working: true
        formula:
          en: The sum of the year's invoices, only in an annual run of a year in which they correct the pay for fuel.
          es: Suma de las facturas del año, solo en la liquidación anual de un ejercicio en que corrigen la retribución por combustible.
        article: RD 738/2015 art. 31.2.d
        operands: [account.fuel_invoice_eur, invoice_end.day]
      invoice_correction:
        label: {en: Fuel invoice correction, es: Corrección por factura de combustible}
        optional: true
        formula:
          en: (I − F) / 2 if I is below F, in an annual run up to 2022; else 0.
          es: (I − F) / 2 si I es menor que F, en una liquidación anual hasta 2022; si no, 0.
        article: RD 738/2015 arts. 31.2.d, 72.3
        operands: [fuel_invoices, fuel_pay, invoice_end.day, invoice_share.number]
      variable_om:
        label: {en: Variable O&M, es: O&M variable}
        optional: true
        formula:
          en: The sum over the run's months, rounded once.
          es: Suma de los meses liquidados, redondeada una vez.
        article: RD 738/2015 art. 35.1
        operands: [months.month_variable_om, row.type_code]
      start_om:
        label: {en: O&M of starts, es: O&M de arranques}
        optional: true
        formula:
          en: The sum over the run's months, rounded once.
          es: Suma de los meses liquidados, redondeada una vez.
        article: RD 738/2015 art. 35.2
        operands: [months.month_start_om, row.type_code]
      other_costs:
        label: {en: Other operating costs, es: Otros costes operativos}
        optional: true
        formula: {en: The sum over the run's months., es: Suma de los meses liquidados.}
        article: RD 738/2015 art. 36
        operands: [account.other_costs_eur, row.unit_id]
      corrected_energy:
        label: {en: Energy from 1 July 2023 on, es: Energía desde el 1 de julio de 2023}
        symbol: E2
        kind: number
        unit: MWh
        optional: true
        working: true
        formula:
          en: The part of E dated from the day on which Cor_p and Cor_e apply.
          es: Parte de E generada desde el día en que se aplican Cor_p y Cor_e.
        article: RD 738/2015 art. 37
        operands: [energy_mwh, co2_change.day]
      emissions:
        label: {en: Standard emissions, es: Emisiones estándar}
        kind: number
        unit: tCO2
        optional: true
        working: true
        formula:
          en: Emission factor × (E − E2 + E2 × Cor_p × Cor_e).
          es: Factor de emisión × (E − E2 + E2 × Cor_p × Cor_e).
        article: RD 738/2015 art. 37, annex XVII
        operands: [energy_mwh, corrected_energy, row.emission_factor, row.co2_class, co2.cor_p, row.cor_e, scalar.pay_off_dispatch_costs]
      emission_rights:
        label: {en: Emission rights, es: Derechos de emisión}
        optional: true
        formula:
          en: Standard emissions × the price of an allowance.
          es: Emisiones estándar × precio del derecho de emisión.
        article: RD 738/2015 art. 37
        operands: [emissions, scalar.co2_price_eur_per_t]
      tax_base:
        label: {en: Base of the generation tax, es: Base imponible del impuesto sobre la producción}
        optional: true
        formula:
          en: The sum of the quarters' bases, if positive; else 0.
          es: Suma de las bases de los trimestres, si es positiva; si no, 0.
        article: Ley 15/2012 art. 6
        operands: [quarters.quarter_base]
        readings: [P1, P2]
      generation_tax:
        label: {en: Generation tax, es: Impuesto sobre la producción}
        optional: true
        formula: {en: The rate × the base., es: Tipo × base imponible.}
        article: RD 738/2015 art. 36; Ley 15/2012 arts. 8, 9
        operands: [tax_base, scalar.generation_tax_rate, scalar.compute_generation_tax]
        readings: [P3]
      variable_remuneration:
        label: {en: Variable-cost remuneration, es: Retribución por costes variables}
        optional: true
        formula:
          en: F + invoice correction + variable O&M + O&M of starts + other costs + emission rights + the generation tax if computed.
          es: F + corrección por factura + O&M variable + O&M de arranques + otros costes + derechos de emisión + el impuesto sobre la producción si se calcula.
        article: RD 738/2015 art. 31.1
        operands: [fuel_pay, invoice_correction, variable_om, start_om, other_costs, emission_rights, generation_tax]
      dispatch_income:
        label: {en: Dispatch income, es: Ingresos del despacho}
        optional: true
        formula: {en: The sum over the run's months., es: Suma de los meses liquidados.}
        article: RD 738/2015 art. 72.1.c
        operands: [account.dispatch_income_eur, row.unit_id]
      extra_cost:
        label: {en: Extra cost, es: Extracoste}
        optional: true
        formula:
          en: Fixed + variable remuneration − dispatch income; it may be negative.
          es: Retribución fija + variable − ingresos del despacho; puede ser negativo.
        article: RD 738/2015 arts. 71.2, 72.4.b
        operands: [fixed_remuneration, variable_remuneration, dispatch_income]
        readings: [V7]

  month:
    label: {en: Unit and month, es: Grupo y mes}
    table: month_prices
    item: unit_month
    links:
      hour: {table: production, match: s.unit_id = i.unit_id AND last_day(s.date) = i.month_end}
      start: {table: starts, match: s.unit_id = i.unit_id AND last_day(s.date) = i.month_end}
      running_mix: {table: fuel, match: s.unit_id = i.unit_id AND s.month = i.month AND s.use = 'running'}
      start_mix: {table: fuel, match: s.unit_id = i.unit_id AND s.month = i.month AND s.use = i.start_mix_use}
      costs:
        table: law_variable_costs
        through: modes_used
        match: t.unit_id = i.unit_id AND t.month = i.month AND place(s._file, s._line) = t.cost_line
    figures:
      month_energy:
        label: {en: Energy generated, es: Energía generada}
        kind: number
        unit: MWh
        optional: true
        working: true
        formula:
          en: The sum over the month's hours, off-dispatch ones included.
          es: Suma de las horas del mes, incluidas las ajenas al despacho.
        article: RD 738/2015 art. 32
        operands: [hour.energy_mwh]
      running_heat:
        label: {en: Running heat, es: Consumo estándar de funcionamiento}
        kind: number
        unit: th
        optional: true
        working: true
        formula:
          en: The sum over dispatched hours of a + b × p + c × p², where p is the hour's energy.
          es: Suma, en las horas despachadas, de a + b × p + c × p², siendo p la energía de la hora.
        article: RD 738/2015 art. 32
        operands: [hour.energy_mwh, hour.mode, hour.off_dispatch, costs.a, costs.b, costs.c]
        readings: [V2, R12]
      running_price:
        label: {en: Price of a running thermie, es: Precio de la termia de funcionamiento}
        symbol: pr
        kind: number
        unit: EUR/th
        optional: true
        working: true
        formula:
          en: The sum of tonnes × price over the sum of tonnes × heating value, for the running mix.
          es: Suma de toneladas × precio entre suma de toneladas × PCI, en la mezcla de funcionamiento.
        article: RD 738/2015 art. 40.1, annex VI.1
        operands: [running_mix.tonnes, running_mix.price_eur_per_t, running_mix.pci_th_per_t]
        readings: [V1, V9]
      month_running_fuel:
        label: {en: Running fuel, es: Combustible de funcionamiento}
        optional: true
        working: true
        formula:
          en: Running heat × its price, not rounded.
          es: Consumo de funcionamiento × su precio, sin redondear.
        article: RD 738/2015 art. 32
        operands: [running_heat, running_price]
      month_sales:
        label: {en: Off-dispatch sales, es: Ventas ajenas al despacho}
        optional: true
        working: true
        formula:
          en: The sum over off-dispatch hours of energy × sale price, not rounded.
          es: Suma, en las horas ajenas al despacho, de energía × precio de venta, sin redondear.
        article: RD 738/2015 art. 31.6
        operands: [hour.energy_mwh, hour.off_dispatch, hour.sale_price_eur_per_mwh]
      month_variable_om:
        label: {en: Variable O&M, es: O&M variable}
        optional: true
        working: true
        formula:
          en: The sum over all hours of energy × the unit value, not rounded.
          es: Suma, en todas las horas, de energía × valor unitario, sin redondear.
        article: RD 738/2015 art. 35.1
        operands: [hour.energy_mwh, hour.mode, costs.om_eur_per_mwh, scalar.pay_off_dispatch_costs]
        readings: [V4]
      month_starts:
        label: {en: Paid starts, es: Arranques retribuidos}
        kind: number
        optional: true
        working: true
        formula:
          en: The month's starts, except those after the unit's own breakdown.
          es: Arranques del mes, salvo los que siguen a una avería del propio grupo.
        article: RD 738/2015 art. 33
        operands: [start.after_trip, scalar.pay_off_dispatch_costs]
        readings: [V5]
      start_heat:
        label: {en: Start heat, es: Consumo estándar de arranque}
        kind: number
        unit: th
        optional: true
        working: true
        formula:
          en: The sum over paid starts of start_a × (1 − exp(−t / start_b)), where t is the hours stopped, up to the cap.
          es: Suma, en los arranques retribuidos, de consumo en frío × (1 − exp(−t / constante de enfriamiento)), siendo t las horas de parada, hasta su máximo.
        article: RD 738/2015 art. 33
        operands:
          [month_starts, start.hours_stopped, start.mode, costs.start_a, costs.start_b, costs.start_hours_cap,
           scalar.pay_mode_changes, scalar.backdate_start_caps]
        readings: [V5, V8]
      start_price:
        label: {en: Price of a start thermie, es: Precio de la termia de arranque}
        kind: number
        unit: EUR/th
        optional: true
        working: true
        formula:
          en: As for running, with the start mix; in a month with none, the running price.
          es: Como el de funcionamiento, con la mezcla de arranque; en un mes sin ella, el de funcionamiento.
        article: RD 738/2015 art. 40.1, annex VI.1
        operands: [start_mix.use, start_mix.tonnes, start_mix.price_eur_per_t, start_mix.pci_th_per_t]
        readings: [V1, V9, V10]
      month_start_fuel:
        label: {en: Start fuel, es: Combustible de arranque}
        optional: true
        working: true
        formula: {en: "Start heat × its price, not rounded.", es: "Consumo de arranque × su precio, sin redondear."}
        article: RD 738/2015 art. 33
        operands: [start_heat, start_price]
      month_start_om:
        label: {en: O&M of starts, es: O&M de arranques}
        optional: true
        working: true
        formula:
          en: The sum over paid starts of the value for the mode reached, not rounded.
          es: Suma, en los arranques retribuidos, del valor del modo alcanzado, sin redondear.
        article: RD 738/2015 art. 35.2
        operands: [month_starts, start.mode, costs.start_om_eur, scalar.pay_mode_changes]
        readings: [V6]

  spell:
    label: {en: Spell as holder, es: Periodo de titularidad}
    table: spell_pay
    item: unit_spell
    links:
      closing: {level: cut, match: s.unit_id = i.unit_id AND s.cut = i.last_day}
      opening: {level: cut, match: s.unit_id = i.unit_id AND s.cut = i.first_day - 1}
      row: {table: units, match: s.unit_id = i.unit_id}
      transfer:
        table: transfers
        through: run
        match: s.unit_id = i.unit_id AND s.date IN (i.first_day, i.last_day + 1) AND s.date <= t.period_end
    figures:
      spell_hours:
        label: {en: Hours held, es: Horas como titular}
        kind: number
        unit: h
        working: true
        formula:
          en: The run's life hours from the spell's first day to its last.
          es: Horas de vida liquidadas entre el primer y el último día del periodo.
        article: RD 738/2015 art. 22
        operands: [transfer.date, row.life_start, row.life_end]
      spell_fixed:
        label: {en: Fixed-cost remuneration, es: Retribución por costes fijos}
        working: true
        formula:
          en: The fixed pay up to the spell's last day, less that up to the day before it began.
          es: Retribución fija acumulada hasta el último día del periodo, menos lo acumulado hasta la víspera del primero.
        article: RD 738/2015 arts. 22, 72.4.b
        operands:
          [transfer.date, closing.cut_fixed, opening.cut_fixed, closing.cut_accrued_fixed, opening.cut_accrued_fixed,
           scalar.seller_keeps_accrued]
      spell_tax:
        label: {en: Generation tax, es: Impuesto sobre la producción}
        optional: true
        working: true
        formula:
          en: The tax up to the spell's last day, less that up to the day before it began.
          es: Impuesto acumulado hasta el último día del periodo, menos lo acumulado hasta la víspera del primero.
        article: RD 738/2015 art. 36
        operands: [closing.cut_tax, opening.cut_tax]
      spell_variable:
        label: {en: Variable-cost remuneration, es: Retribución por costes variables}
        optional: true
        working: true
        formula:
          en: The variable pay up to the spell's last day, less that up to the day before it began, + the spell's tax if computed.
          es: Retribución variable acumulada hasta el último día del periodo, menos la acumulada hasta la víspera del primero, + el impuesto del periodo si se calcula.
        article: RD 738/2015 arts. 31, 72.4.b
        operands: [transfer.date, closing.cut_variable, opening.cut_variable, spell_tax]
      spell_dispatch_income:
        label: {en: Dispatch income, es: Ingresos del despacho}
        optional: true
        working: true
        formula:
          en: The income up to the spell's last day, less that up to the day before it began.
          es: Ingresos acumulados hasta el último día del periodo, menos lo acumulado hasta la víspera del primero.
        article: RD 738/2015 art. 72.1.c
        operands: [closing.cut_dispatch_income, opening.cut_dispatch_income]

  cut:
    label: {en: Unit and date, es: Grupo y fecha}
    table: holder_cuts
    item: unit_cut
    links:
      unit: {level: unit, match: s.unit_id = i.unit_id AND NOT i.is_sold}
      holding: {level: holding, match: s.unit_id = i.unit_id}
      months: {level: month, match: s.unit_id = i.unit_id AND s.month_end <= i.cut}
      year_end: {level: cut, match: s.unit_id = i.unit_id AND s.is_last AND NOT i.is_last}
      opening: {level: cut, match: s.unit_id = i.unit_id AND s.cut = i.quarter_opening}
      earlier: {level: cut, match: s.unit_id = i.unit_id AND s.cut <= i.quarter_opening AND month(s.cut) % 3 = 0}
      row: {table: units, match: s.unit_id = i.unit_id}
      hourly: {table: availability, match: i.is_sold AND s.unit_id = i.unit_id AND s.date <= i.cut}
      outage: {table: outages, match: s.unit_id = i.unit_id AND s.start_date <= i.cut}
      season: {table: law_seasonality, match: s.territory = i.territory AND s.month <= month(i.cut)}
      account: {table: accounts, match: s.unit_id = i.unit_id AND s.month <= month(i.cut)}
      invoice: {table: accounts, match: s.unit_id = i.unit_id AND i.cut_invoice_correction IS NOT NULL}
      co2: {table: law_co2_correlation, match: s.co2_class = i.co2_class AND i.uses_cor_p}
      taxed: {table: law_taxed_quarters, match: s.quarter = i.quarter}
    figures:
      cut_weighted_hours:
        label: {en: Weighted available hours to date, es: Horas disponibles ponderadas acumuladas}
        kind: number
        unit: h
        working: true
        formula: {en: The part of W that lies up to that day., es: Parte de W que cae hasta ese día.}
        article: RD 738/2015 art. 23, annex V
        operands:
          [row.net_mw, hourly.available_mw, hourly.limited_mw, outage.start_date, outage.start_hour, outage.end_date,
           outage.end_hour, outage.unavailable_mw, outage.cause, season.factor, unit.weighted_available_hours]
      cut_fixed:
        label: {en: Fixed pay to date, es: Retribución fija acumulada}
        working: true
        formula:
          en: The whole unit's fixed-cost remuneration × the weighted hours to date / W.
          es: Retribución por costes fijos del grupo entero × horas ponderadas acumuladas / W.
        article: RD 738/2015 art. 22
        operands:
          [cut_weighted_hours, unit.fixed_remuneration, unit.weighted_available_hours, holding.whole_fixed_remuneration,
           holding.whole_weighted_hours]
      cut_accrued_fixed:
        label: {en: Fixed pay accrued to date, es: Retribución fija devengada hasta la fecha}
        optional: true
        working: true
        formula:
          en: What a monthly run up to that day would pay; on the run's last day, what this one pays. Only the other reading of P2 or P4 uses it.
          es: Lo que pagaría una liquidación mensual hasta ese día; en el último día liquidado, lo que paga esta. Solo lo usa la otra interpretación de P2 o P4.
        article: RD 738/2015 arts. 22, 72.4
        operands:
          [cut_weighted_hours, unit.fixed_annuity, unit.forfeited_om, unit.standard_hours, holding.whole_fixed_annuity,
           holding.whole_standard_hours]
      cut_fuel_pay:
        label: {en: Pay for fuel to date, es: Retribución por combustible acumulada}
        optional: true
        working: true
        formula:
          en: Running fuel + off-dispatch sales + start fuel + regulation band of the months to date, each rounded once.
          es: Combustible de funcionamiento + ventas ajenas al despacho + combustible de arranque + banda de regulación de los meses transcurridos, redondeado cada uno una vez.
        article: RD 738/2015 art. 31.2
        operands: [months.month_running_fuel, months.month_sales, months.month_start_fuel, scalar.regulation_band_share]
      cut_invoice_correction:
        label: {en: Invoice correction to date, es: Corrección por factura acumulada}
        optional: true
        working: true
        formula:
          en: The year's correction, half of what invoices fall short of the pay for fuel, × that pay to date / the year's.
          es: Corrección del año, la mitad de lo que falta a las facturas para alcanzar la retribución por combustible, × esa retribución acumulada / la del año.
        article: RD 738/2015 arts. 31.2.d, 72.3
        operands: [cut_fuel_pay, year_end.cut_fuel_pay, invoice.fuel_invoice_eur]
      cut_variable_om:
        label: {en: Variable O&M and O&M of starts to date, es: O&M variable y de arranques acumulado}
        optional: true
        working: true
        formula:
          en: The two sums over the months to date, each rounded once.
          es: Las dos sumas de los meses transcurridos, redondeada cada una una vez.
        article: RD 738/2015 art. 35
        operands: [months.month_variable_om, months.month_start_om, row.type_code]
      cut_emission_rights:
        label: {en: Emission rights to date, es: Derechos de emisión acumulados}
        optional: true
        working: true
        formula:
          en: Allowance price × emission factor × the energy to date, weighed by Cor_p × Cor_e from 1 July 2023 on.
          es: Precio del derecho × factor de emisión × energía acumulada, ponderada por Cor_p × Cor_e desde el 1 de julio de 2023.
        article: RD 738/2015 art. 37
        operands: [months.month_energy, row.emission_factor, row.cor_e, co2.cor_p, scalar.co2_price_eur_per_t]
      cut_variable:
        label: {en: "Variable pay to date, before tax", es: "Retribución variable acumulada, sin impuesto"}
        optional: true
        working: true
        formula:
          en: Pay for fuel + invoice correction + O&M + emission rights + other costs, to date.
          es: Retribución por combustible + corrección por factura + O&M + derechos de emisión + otros costes, acumulados.
        article: RD 738/2015 art. 31.1
        operands: [cut_fuel_pay, cut_invoice_correction, cut_variable_om, cut_emission_rights, account.other_costs_eur]
      cut_dispatch_income:
        label: {en: Dispatch income to date, es: Ingresos del despacho acumulados}
        optional: true
        working: true
        formula: {en: The sum over the months to date., es: Suma de los meses transcurridos.}
        article: RD 738/2015 art. 72.1.c
        operands: [account.dispatch_income_eur, row.unit_id]
      cut_pay:
        label: {en: "Pay to date, before tax", es: "Retribución acumulada, sin impuesto"}
        optional: true
        working: true
        formula:
          en: Fixed + variable pay to date. Dispatch income is part of it.
          es: Retribución fija + variable acumuladas. Los ingresos del despacho forman parte de ella.
        article: Ley 15/2012 art. 6.1
        operands: [cut_fixed, cut_accrued_fixed, cut_variable, scalar.tax_fixed_as_accrued]
        readings: [P2]
      quarter_pay:
        label: {en: Pay of the quarter, es: Retribución del trimestre}
        symbol: Q
        optional: true
        working: true
        formula:
          en: The pay to date less that to the end of the quarter before.
          es: Retribución acumulada menos la acumulada al cierre del trimestre anterior.
        article: Ley 15/2012 art. 6
        operands: [cut_pay, opening.cut_pay]
      quarter_base:
        label: {en: Tax base of the quarter, es: Base imponible del trimestre}
        symbol: B
        optional: true
        working: true
        formula:
          en: Q × t / (1 − rate × t), where t is the quarter's taxed share; Q × t if the refund is not itself taxed.
          es: Q × t / (1 − tipo × t), siendo t la parte gravada del trimestre; Q × t si el reintegro no forma parte de la base.
        article: Ley 15/2012 art. 6
        operands: [quarter_pay, taxed.taxed_share, scalar.generation_tax_rate, scalar.tax_in_own_base]
        readings: [P1]
      cut_tax_base:
        label: {en: Tax base to date, es: Base imponible acumulada}
        optional: true
        working: true
        formula:
          en: The sum of B over this quarter and the earlier ones, if positive; else 0.
          es: Suma de B de este trimestre y de los anteriores, si es positiva; si no, 0.
        article: Ley 15/2012 art. 6
        operands: [earlier.quarter_base, quarter_base]
      cut_tax:
        label: {en: Generation tax to date, es: Impuesto sobre la producción acumulado}
        optional: true
        working: true
        formula: {en: The rate × the base to date., es: Tipo × base imponible acumulada.}
        article: RD 738/2015 art. 36; Ley 15/2012 arts. 8, 9
        operands: [cut_tax_base, scalar.generation_tax_rate]
        readings: [P3]

  investment:
    label: {en: Investment, es: Inversión}
    table: investment_years
    item: investment_id
    links:
      row: {table: investments, match: s.investment_id = i.investment_id}
    figures:
      months_in_year:
        label: {en: Months in the year, es: Meses en el año}
        symbol: k
        kind: number
        working: true
        formula:
          en: The months of its life that fall in the year, counting 30 days a month.
          es: Meses de su vida útil que caen en el año, a 30 días por mes.
        article: RD 738/2015 art. 25
        operands: [row.start_date, row.life_years]
        readings: [R8]
      net_value:
        label: {en: Net value, es: Valor neto}
        symbol: VNI
        working: true
        formula:
          en: VI × the share of its life that is left on 1 January.
          es: VI × la parte de su vida útil que queda a 1 de enero.
        article: RD 738/2015 art. 27.2
        operands: [row.gross_eur, row.start_date, row.life_years]
      investment_amortisation:
        label: {en: Amortisation, es: Amortización}
        working: true
        formula: {en: "VI × k / its life in months, not rounded.", es: "VI × k / su vida útil en meses, sin redondear."}
        article: RD 738/2015 art. 25
        operands: [months_in_year, row.gross_eur, row.life_years]
        readings: [R7]
      investment_return:
        label: {en: Financial return, es: Retribución financiera}
        working: true
        formula:
          en: VNI × rate in a whole year, or in any year of a legacy investment; else VNI × ((1 + rate)^(k/12) − 1).
          es: VNI × tasa en un año completo, o en cualquiera del régimen anterior; si no, VNI × ((1 + tasa)^(k/12) − 1).
        article: RD 738/2015 art. 27.1
        operands: [net_value, months_in_year, row.legacy, scalar.financial_rate]
        readings: [R7, R8, R11]

readings:
  R1:
    question:
      en: Which hours of a unit's first and last day are paid?
      es: ¿Qué horas se retribuyen del primer y del último día de un grupo?
    article: RD 738/2015 art. 22
    text:
      en: The sum of art. 22 runs from hour 1 of the first day paid to the last hour of the last.
      es: La suma del art. 22 va de la hora 1 del primer día retribuido a la última hora del último.
    alternatives:
      - text: {en: The last day is left out of the sum., es: El último día queda fuera de la suma.}
        set: {pay_last_day: "false"}
      - text:
          en: The last hour of the day before the first is paid too.
          es: Se retribuye también la última hora de la víspera del primer día.
        unpriced:
          en: The inputs hold no availability from before a unit's life.
          es: Los datos no recogen la disponibilidad anterior a la vida útil del grupo.
  R2:
    question: {en: "Do life hours follow the clock changes?", es: "¿Siguen las horas de vida los cambios de hora?"}
    article: RD 738/2015 annex V.3
    text:
      en: Real hours are counted, so the days on which the clocks change have 23 and 25.
      es: Se cuentan horas reales, de modo que los días de cambio de hora tienen 23 y 25.
    alternatives:
      - text: {en: Every day has 24 life hours., es: Todos los días tienen 24 horas de vida.}
        set: {count_real_hours: "false"}
  R3:
    question:
      en: Do standard hours follow the assigned type or the net power?
      es: ¿Siguen las horas estándar la instalación tipo asignada o la potencia neta?
    article: RD 738/2015 art. 23, annex V
    text:
      en: Seasons are whole months, as in annex V. Standard hours follow the assigned type, not the net power.
      es: Las temporadas son meses completos, como en el anexo V. Las horas estándar siguen la instalación tipo asignada, no la potencia neta.
    alternatives:
      - text: {en: "Annex V's own bands, by net power.", es: "Los tramos del propio anexo V, por potencia neta."}
        unpriced:
          en: The legal tables hold hours by type only. Give a unit its own standard_hours to see the effect.
          es: Las tablas legales solo recogen las horas por instalación tipo. Para ver el efecto, dé al grupo sus propias horas estándar.
  R4:
    question: {en: "Is fixed O&M prorated in a part year?", es: "¿Se prorratea el O&M fijo en un año incompleto?"}
    article: RD 738/2015 art. 29.1
    reconstructed: true
    text:
      en: Fixed O&M is prorated by hours in a part year, like amortisation and the return, although art. 29 does not say so.
      es: El O&M fijo se prorratea por horas en un año incompleto, como la amortización y la retribución financiera, aunque el art. 29 no lo dice.
    alternatives:
      - text:
          en: "Art. 29 to the letter: a whole year's O&M."
          es: "El art. 29 al pie de la letra: el O&M de un año completo."
        set: {prorate_fixed_om: "false"}
  R5:
    question:
      en: Do partial outages count towards the 30 % that forfeits fixed O&M?
      es: ¿Cuentan las indisponibilidades parciales en el 30 % que anula el O&M fijo?
    article: RD 738/2015 art. 29.3
    text:
      en: The 30 % of art. 29.3 counts complete outages, against the life hours, since the limit is stated in hours.
      es: El 30 % del art. 29.3 cuenta las indisponibilidades totales, sobre las horas de vida, porque el límite se expresa en horas.
    alternatives:
      - text:
          en: Planned and forced outages of any depth count.
          es: Cuentan las indisponibilidades programadas y fortuitas, sea cual sea su magnitud.
        set: {count_partial_outages: "true"}
  R6:
    question:
      en: Does a unit kept on after its investment ends have one cap that year, or two?
      es: Un grupo que sigue operando tras agotar su inversión, ¿tiene ese año un tope o dos?
    article: RD 738/2015 arts. 20, 22
    text:
      en: The year in which a unit is kept on past its investment is one window with one cap.
      es: El año en que un grupo sigue operando tras agotar su inversión es un solo periodo con un solo tope.
    alternatives:
      - text: {en: "Two windows, each with its cap.", es: "Dos periodos, cada uno con su tope."}
        unpriced:
          en: The decree does not say how the year's annuity would be parted between them.
          es: El real decreto no dice cómo se repartiría entre ellos la anualidad.
  R7:
    question:
      en: How are amortisation and the return of a part year computed?
      es: ¿Cómo se calculan la amortización y la retribución financiera de un año incompleto?
    article: RD 738/2015 arts. 25, 27
    reconstructed: true
    text:
      en: Amortisation is straight-line, and the monthly rate of a first or last year compounds to the yearly one, as the legends of arts. 25 and 27 describe. No published figure tests such a year.
      es: La amortización es lineal, y la tasa mensual de un primer o último año es la equivalente compuesta de la anual, según las leyendas de los arts. 25 y 27. Ninguna cifra publicada contrasta un año así.
  R8:
    question:
      en: How does an investment from before the decree age?
      es: ¿Cómo se amortiza una inversión anterior al real decreto?
    article: RD 738/2015 transitional provision 11.3
    reconstructed: true
    text:
      en: A legacy investment earns a full year's return in its last year. Its 30-day months, counted from the exact start, are fitted to the annuities published for 2015.
      es: Una inversión del régimen anterior cobra la retribución de un año completo en su último año. Sus meses de 30 días, contados desde la fecha exacta de inicio, se ajustan a las anualidades publicadas de 2015.
    alternatives:
      - text:
          en: Annex XVI's net values of 2011 are rolled forward, which fits fewer published annuities.
          es: Se proyectan los valores netos de 2011 del anexo XVI, lo que cuadra con menos anualidades publicadas.
        unpriced:
          en: The inputs hold gross values and dates, not the net values of 2011.
          es: Los datos recogen valores brutos y fechas, no los valores netos de 2011.
  R9:
    question:
      en: Is a combined cycle one unit, or is each turbine?
      es: ¿Es un ciclo combinado un solo grupo, o lo es cada turbina?
    article: RD 738/2015 arts. 14.1, 23, 29
    text:
      en: A combined cycle is one unit, with one cap and one 30 % test, unless its turbines are filed apart.
      es: Un ciclo combinado es un solo grupo, con un tope y una regla del 30 %, salvo que sus turbinas se declaren por separado.
    alternatives:
      - text:
          en: Each turbine has its own cap and 30 % test, which pays less when one is out for long.
          es: Cada turbina tiene su tope y su regla del 30 %, lo que paga menos si una sufre una indisponibilidad larga.
        unpriced:
          en: "It needs other inputs: a row and an availability for each turbine."
          es: "Requiere otros datos: una fila y una disponibilidad por turbina."
  R10:
    question:
      en: Is fixed O&M corrected for units that share a site?
      es: ¿Se corrige el O&M fijo de los grupos que comparten emplazamiento?
    article: RD 738/2015 art. 29.1
    text:
      en: No correction factor for units that share a site (art. 29.1) has been published, so none is applied.
      es: No se ha publicado ningún factor de corrección para grupos que comparten emplazamiento (art. 29.1), así que no se aplica.
    alternatives:
      - text: {en: A correction factor applies., es: Se aplica un factor de corrección.}
        unpriced:
          en: None is published. If one appears, give the unit its own om_eur_per_mw.
          es: No hay ninguno publicado. Si aparece, dé al grupo su propio valor unitario de O&M fijo.
  R11:
    question:
      en: Does the yearly limit of 50 basis points hold back the rate of 2026?
      es: ¿Frena la tasa de 2026 el límite anual de 50 puntos básicos?
    article: RD 738/2015 art. 28.2
    when: run.year = 2020 OR run.year >= 2026
    text:
      en: The rate of 2020 is 6.003 %, by the yearly limit of 50 basis points. From 2026 it is 6.58 %, with no such limit.
      es: La tasa de 2020 es el 6,003 %, por el límite anual de 50 puntos básicos. Desde 2026 es el 6,58 %, sin ese límite.
    alternatives:
      - text: {en: "It does, and the rate of 2026 is 6.08 %.", es: "Sí, y la tasa de 2026 es el 6,08 %."}
        set: {financial_rate: "0.0608"}
        years: [2026, 2026]
  R12:
    question: {en: "Which unit values apply from 2026?", es: "¿Qué valores unitarios rigen desde 2026?"}
    article: Ley 24/2013 art. 14.4
    when: run.year >= 2026
    text:
      en: For 2026 to 2031 the unit values of 2020 to 2025 carry over, as provisional, until an order revises them (Ley 24/2013 art. 14.4).
      es: Para 2026-2031 se prorrogan con carácter provisional los valores unitarios de 2020-2025, mientras no los revise una orden (art. 14.4 de la Ley 24/2013).
    alternatives:
      - text: {en: Those of an order for 2026 to 2031., es: Los de una orden para 2026-2031.}
        unpriced:
          en: No such values ship. Give them with --parameters.
          es: No se incluyen esos valores. Pueden aportarse con --parameters.
  R13:
    question: {en: "What are the standard hours of a gas engine?", es: "¿Cuáles son las horas estándar de un motor de gas?"}
    article: RD 738/2015 annex V.3.a
    when: EXISTS (FROM units JOIN law_installation_types USING (type_code) WHERE technology = 'gas_engine')
    text:
      en: Orden TED/430/2024 sets no standard hours for gas engines, so each gives its own. Their types are accepted for all of 2024.
      es: La Orden TED/430/2024 no fija horas estándar para los motores de gas, así que cada uno aporta las suyas. Sus instalaciones tipo se admiten en todo 2024.
  V1:
    question: {en: "Is the fuel mix monthly or hourly?", es: "¿Es la mezcla de combustibles mensual u horaria?"}
    article: RD 738/2015 art. 40.1, annex VI
    when: given.production
    text:
      en: Annex VI prices fuel by the hour, but owners declare it by the month, so each unit has one mix a month.
      es: El anexo VI valora el combustible por horas, pero se declara por meses, así que cada grupo tiene una mezcla al mes.
    alternatives:
      - text: {en: A mix for each hour., es: Una mezcla para cada hora.}
        unpriced: {en: Fuel is declared by the month., es: El combustible se declara por meses.}
  V2:
    question:
      en: Does part of an hour earn the whole constant term?
      es: ¿Devenga una fracción de hora todo el término constante?
    article: RD 738/2015 art. 32
    when: given.production
    text:
      en: An hour with any energy earns the whole constant term of the heat curve.
      es: Una hora con energía, por poca que sea, devenga entero el término constante de la curva de consumo.
    alternatives:
      - text: {en: It is scaled by the time on line., es: Se prorratea por el tiempo acoplado.}
        unpriced: {en: Production gives no minutes on line., es: La producción no recoge los minutos de acoplamiento.}
  V3:
    question:
      en: Is the regulation band paid only where one was assigned?
      es: ¿Se retribuye la banda de regulación solo cuando se asignó?
    article: RD 738/2015 art. 34
    when: given.production
    text:
      en: The band is paid in every dispatched hour, whether or not one was assigned, and not on off-dispatch sales.
      es: La banda se retribuye en toda hora despachada, se asignara o no, y no sobre las ventas ajenas al despacho.
    alternatives:
      - text: {en: Only hours with a band assigned earn it., es: Solo la devengan las horas con banda asignada.}
        unpriced: {en: The inputs do not say which hours had one., es: Los datos no indican qué horas la tuvieron.}
  V4:
    question:
      en: What does an hour run outside the dispatch earn?
      es: ¿Qué devenga una hora de funcionamiento ajeno al despacho?
    article: RD 738/2015 art. 31.6
    when: given.production
    text:
      en: The sale price of an off-dispatch hour replaces running fuel only; O&M, starts and emission rights are still paid.
      es: El precio de venta de una hora ajena al despacho solo sustituye al combustible de funcionamiento; se mantienen el O&M, los arranques y los derechos de emisión.
    alternatives:
      - text:
          en: "The sale price alone: no variable O&M, no emission rights, and nothing for a start in that hour."
          es: "Solo el precio de venta: ni O&M variable, ni derechos de emisión, ni el arranque en esa hora."
        set: {pay_off_dispatch_costs: "false"}
  V5:
    question:
      en: Is a combined cycle paid for a change of mode?
      es: ¿Se retribuye el cambio de modo de un ciclo combinado?
    article: RD 738/2015 art. 33.1, annex XIII
    when: given.production
    text:
      en: A combined cycle's start earns the values of the mode that it reaches. A change of mode is not a start.
      es: El arranque de un ciclo combinado devenga los valores del modo que alcanza. Un cambio de modo no es un arranque.
    alternatives:
      - text:
          en: A step up from one hour to the next earns the difference between the two modes' starts, for the hours since the cycle last ran that high.
          es: El paso a un modo superior de una hora a la siguiente devenga la diferencia entre los arranques de ambos modos, según las horas desde que el ciclo alcanzó ese modo por última vez.
        set: {pay_mode_changes: "true"}
  V6:
    question: {en: "How are misprinted legal values read?", es: "¿Cómo se leen los valores legales con erratas?"}
    article: RD 738/2015 annex XII.7
    when: given.production
    text:
      en: "Three misprints are mended: a stray 3TG+1TV row of Orden TEC/1260/2019 goes to the 3x1 cycles, 3.773.491 for IT-0058 is read as 3773.491, and the first of two columns headed Ceuta and Melilla in Orden TED/430/2024 goes to the Canaries."
      es: "Se subsanan tres erratas: una fila 3TG+1TV suelta de la Orden TEC/1260/2019 se asigna a los ciclos 3x1, el 3.773.491 de la IT-0058 se lee 3.773,491, y la primera de las dos columnas tituladas Ceuta y Melilla en la Orden TED/430/2024 se asigna a Canarias."
  V7:
    question: {en: "Is there an extra cost for each unit?", es: "¿Hay un extracoste de cada grupo?"}
    article: RD 738/2015 arts. 71.2, 72.4.b
    when: given.production
    text:
      en: The decree defines the extra cost by system and by company. Its split by unit is a convention that changes no total.
      es: El real decreto define el extracoste por sistema y por empresa. Su desglose por grupo es una convención que no altera ningún total.
  V8:
    question:
      en: From when do the longer caps on hours stopped apply?
      es: ¿Desde cuándo rigen los máximos ampliados de horas de parada?
    article: Orden TED/776/2020 art. 5
    when: given.production AND run.year = 2020
    text:
      en: The longer caps on hours stopped of Orden TED/776/2020 apply from 1 January 2020.
      es: Los máximos ampliados de horas de parada de la Orden TED/776/2020 se aplican desde el 1 de enero de 2020.
    alternatives:
      - text:
          en: From 1 August 2020, when the power to set them took effect.
          es: Desde el 1 de agosto de 2020, cuando entró en vigor la habilitación para fijarlos.
        set: {backdate_start_caps: "false"}
        years: [2020, 2020]
  V9:
    question:
      en: Is excise duty part of the fuel price?
      es: ¿Forma parte del precio del combustible el impuesto especial?
    article: RD 738/2015 art. 72.3.a, transitional provision 3.3
    when: given.production
    text:
      en: The fuel price includes the State's excise duties, where they are levied, and no regional or local tax.
      es: El precio del combustible incluye los impuestos especiales estatales, donde se exigen, y ningún tributo autonómico o local.
    alternatives:
      - text:
          en: It is an other cost, which earns no regulation band and stays out of the invoice correction.
          es: Es otro coste operativo, que no devenga banda de regulación ni entra en la corrección por factura.
        unpriced: {en: The inputs do not part the duty from the price., es: Los datos no separan el impuesto del precio.}
  V10:
    question:
      en: What prices a start in a month with no start mix?
      es: ¿Cómo se valora un arranque en un mes sin mezcla de arranque?
    article: RD 738/2015 annex VI.1
    when: given.production
    reconstructed: true
    text:
      en: Starts in a month with no start mix are priced at that month's running mix.
      es: Los arranques de un mes sin mezcla de arranque se valoran con la mezcla de funcionamiento de ese mes.
  P1:
    question:
      en: Is the refund of the generation tax itself taxed?
      es: ¿Tributa a su vez el reintegro del impuesto sobre la producción?
    article: RD 738/2015 art. 36; Ley 15/2012 art. 6.1
    when: scalars.compute_generation_tax
    text:
      en: The refund of the generation tax is part of the pay that is taxed, so the tax is grossed up and the holder is left whole.
      es: El reintegro del impuesto sobre la producción forma parte de la retribución gravada, así que el impuesto se eleva al íntegro y el titular queda indemne.
    alternatives:
      - text:
          en: "It is not: the rate applies to the pay before tax."
          es: "No: el tipo se aplica a la retribución sin impuesto."
        set: {tax_in_own_base: "false"}
  P2:
    question:
      en: To which quarter does fixed pay belong, for the tax?
      es: ¿A qué trimestre se imputa la retribución fija a efectos del impuesto?
    article: Ley 15/2012 art. 6
    when: scalars.compute_generation_tax
    reconstructed: true
    text:
      en: For the tax, fixed pay is spread over the quarters by weighted available hours, so the cap trims them all alike.
      es: A efectos del impuesto, la retribución fija se reparte entre los trimestres por horas disponibles ponderadas, de modo que el tope los recorta por igual.
    alternatives:
      - text:
          en: To that in which the monthly runs accrue it, which leaves less in the last.
          es: A aquel en que la devengan las liquidaciones mensuales, lo que deja menos en el último.
        set: {tax_fixed_as_accrued: "true"}
  P3:
    question:
      en: Is the tax paid back as computed or as audited?
      es: ¿Se reintegra el impuesto calculado o el auditado?
    article: RD 738/2015 arts. 36, 72.3.a
    when: scalars.compute_generation_tax
    text:
      en: The tax is computed on the recognised costs, after any invoice correction. Proof of payment, which art. 36 requires, is not checked.
      es: El impuesto se calcula sobre los costes reconocidos, tras la corrección por factura si la hay. No se comprueba la acreditación del pago que exige el art. 36.
    alternatives:
      - text: {en: As audited., es: El auditado.}
        unpriced:
          en: It needs the audited amounts, entered as other costs in a run that does not compute the tax.
          es: Requiere los importes auditados, declarados como otros costes en una liquidación que no calcule el impuesto.
  P4:
    question: {en: "Who bears the cap of a unit that is sold?", es: "¿Quién soporta el tope de un grupo que se vende?"}
    article: RD 738/2015 arts. 22, 72.4.b
    when: EXISTS (FROM spells)
    reconstructed: true
    text:
      en: A unit that changes hands is settled whole, and its fixed pay is shared by weighted available hours. A seller's share can thus fall after the sale, if the cap is reached or O&M is forfeited.
      es: Un grupo que cambia de titular se liquida entero, y su retribución fija se reparte por horas disponibles ponderadas. Por eso la parte del vendedor puede bajar después de la venta, si se alcanza el tope o se pierde el O&M.
    alternatives:
      - text: {en: "The buyer: the seller keeps what had accrued.", es: "El comprador: el vendedor conserva lo devengado."}
        set: {seller_keeps_accrued: "true"}
  P5:
    question:
      en: Can variable costs be parted in mid-month?
      es: ¿Pueden repartirse los costes variables a mitad de mes?
    article: RD 738/2015 art. 40.1
    when: given.production AND EXISTS (FROM spells)
    reconstructed: true
    text:
      en: Fuel and accounts come by the month, so a buyer's variable costs are settled from the 1st of one.
      es: El combustible y las cuentas son mensuales, así que los costes variables del comprador se liquidan desde el día 1 de un mes.
    alternatives:
      - text: {en: They are parted on the day of the sale., es: Se reparten el día de la venta.}
        unpriced: {en: Fuel and accounts come by the month., es: El combustible y las cuentas son mensuales.}
  P6:
    question:
      en: Is the budget's half taken company by company?
      es: ¿Se toma empresa por empresa la mitad a cargo de los Presupuestos?
    article: RD 738/2015 art. 72.2
    when: scalars.split_financing
    text:
      en: The law halves the national extra cost; here each company's is halved. The budget's yearly appropriation is no limit.
      es: La ley reparte por mitades el extracoste nacional; aquí se reparte el de cada empresa. La consignación presupuestaria anual no es un límite.
    alternatives:
      - text: {en: Only the national extra cost is halved., es: Solo se reparte por mitades el extracoste nacional.}
        unpriced:
          en: It moves money between payers or between months, and changes no total.
          es: Mueve importes entre pagadores o entre meses, y no altera ningún total.
  P7:
    question:
      en: How does the system's ceiling accrue, and who waits?
      es: ¿Cómo se acumula el límite del sistema, y quién espera?
    article: RD 738/2015 art. 72.4.b
    when: scalars.split_financing
    text:
      en: The system's ceiling accrues in twelfths, and cuts positive claims in proportion. The annual settlement has none.
      es: El límite del sistema se acumula por doceavas partes y recorta a prorrata los derechos de cobro positivos. La liquidación anual no tiene límite.
    alternatives:
      - text: {en: "By days, or with another order of payment.", es: "Por días, o con otro orden de pago."}
        unpriced:
          en: It moves money between payers or between months, and changes no total.
          es: Mueve importes entre pagadores o entre meses, y no altera ningún total.
