terms:
  - {figure: fixed_remuneration, items: [unit.fixed_remuneration]}
  - {figure: variable_remuneration, items: [unit.variable_remuneration]}
  - {figure: dispatch_income, sign: -1, items: [unit.dispatch_income]}

levels:
  company:
    label: {en: Company, es: Empresa}
    table: company_totals
    links:
      units: {level: unit}
    figures:
      fixed_remuneration:
        label: {en: Fixed-cost remuneration, es: Retribución por costes fijos}
        formula: {en: The sum over the company's units., es: Suma de los grupos de la empresa.}
        article: RD 738/2015 art. 22
        operands: [units.fixed_remuneration]
      variable_remuneration:
        label: {en: Variable-cost remuneration, es: Retribución por costes variables}
        optional: true
        formula: {en: The sum over the company's units., es: Suma de los grupos de la empresa.}
        article: RD 738/2015 art. 31
        operands: [units.variable_remuneration]
      dispatch_income:
        label: {en: Dispatch income, es: Ingresos del despacho}
        optional: true
        formula: {en: The sum over the company's units., es: Suma de los grupos de la empresa.}
        article: RD 738/2015 art. 72.1.c
        operands: [units.dispatch_income]
      total:
        label: {en: Total, es: Total}
        formula:
          en: With production data, the extra cost, that is fixed + variable remuneration − dispatch income. Without, the fixed-cost remuneration alone.
          es: Con datos de producción, el extracoste, es decir, retribución fija + variable − ingresos del despacho. Sin ellos, solo la retribución por costes fijos.
        article: RD 738/2015 art. 72.4
        operands: [fixed_remuneration, variable_remuneration, dispatch_income]

  unit:
    label: {en: Unit, es: Grupo}
    table: unit_totals
    item: unit_id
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
        operands: [row.life_start, row.life_end]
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
        readings: [R3]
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
           outage.end_hour, outage.unavailable_mw, outage.cause, season.factor, excuse.day]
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
        label: {en: Fixed O&M before any forfeit, es: O&M fijo antes de su posible pérdida}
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
        formula: {en: The band's share × X., es: Porcentaje de la banda × X.}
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
        operands: [energy_mwh, corrected_energy, row.emission_factor, row.co2_class, co2.cor_p, row.cor_e]
      emission_rights:
        label: {en: Emission rights, es: Derechos de emisión}
        optional: true
        formula:
          en: Standard emissions × the price of an allowance.
          es: Emisiones estándar × precio del derecho de emisión.
        article: RD 738/2015 art. 37
        operands: [emissions, scalar.co2_price_eur_per_t]
      variable_remuneration:
        label: {en: Variable-cost remuneration, es: Retribución por costes variables}
        optional: true
        formula:
          en: F + invoice correction + variable O&M + O&M of starts + other costs + emission rights.
          es: F + corrección por factura + O&M variable + O&M de arranques + otros costes + derechos de emisión.
        article: RD 738/2015 art. 31.1
        operands: [fuel_pay, invoice_correction, variable_om, start_om, other_costs, emission_rights]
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
        label: {en: Running heat, es: Consumo de funcionamiento}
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
        readings: [V1]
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
        operands: [hour.energy_mwh, hour.mode, costs.om_eur_per_mwh]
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
        operands: [start.after_trip]
        readings: [V5]
      start_heat:
        label: {en: Start heat, es: Consumo de arranque}
        kind: number
        unit: th
        optional: true
        working: true
        formula:
          en: The sum over paid starts of start_a × (1 − exp(−t / start_b)), where t is the hours stopped, up to the cap.
          es: Suma, en los arranques retribuidos, de start_a × (1 − exp(−t / start_b)), siendo t las horas de parada, hasta su máximo.
        article: RD 738/2015 art. 33
        operands: [month_starts, start.hours_stopped, start.mode, costs.start_a, costs.start_b, costs.start_hours_cap]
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
        readings: [V1, V9]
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
        operands: [month_starts, start.mode, costs.start_om_eur]
        readings: [V6]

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
    text:
      en: The sum of art. 22 runs from hour 1 of the first day paid to the last hour of the last.
      es: La suma del art. 22 va de la hora 1 del primer día retribuido a la última hora del último.
  R2:
    text:
      en: Real hours are counted, so the days on which the clocks change have 23 and 25.
      es: Se cuentan horas reales, de modo que los días de cambio de hora tienen 23 y 25.
  R3:
    text:
      en: Seasons are whole months, as in annex V. Standard hours follow the assigned type, not the net power.
      es: Las temporadas son meses completos, como en el anexo V. Las horas estándar siguen la instalación tipo asignada, no la potencia neta.
  R4:
    reconstructed: true
    text:
      en: Art. 29 does not prorate fixed O&M in a part year; it is prorated by hours unless prorate_fixed_om is false.
      es: El art. 29 no prorratea el O&M fijo en un año incompleto; se prorratea por horas salvo que prorate_fixed_om sea falso.
  R5:
    text:
      en: The 30 % of art. 29.3 counts complete outages, unless count_partial_outages is true, against the life hours.
      es: El 30 % del art. 29.3 cuenta las indisponibilidades completas, salvo que count_partial_outages sea verdadero, sobre las horas de vida.
  R6:
    text:
      en: The year in which a unit is kept on past its investment is one window with one cap.
      es: El año en que un grupo sigue operando tras agotar su inversión es un solo periodo con un solo tope.
  R7:
    reconstructed: true
    text:
      en: The formulas of arts. 25 and 27 are printed as images and were rebuilt from their legends. No published figure tests a first or last year.
      es: Las fórmulas de los arts. 25 y 27 se publicaron como imágenes y se han reconstruido con sus leyendas. Ninguna cifra publicada contrasta un primer o último año.
  R8:
    reconstructed: true
    text:
      en: A legacy investment earns a full year's return in its last year. Its 30-day months were chosen to fit the annuities published for 2015.
      es: Una inversión del régimen anterior cobra la retribución de un año completo en su último año. Sus meses de 30 días se eligieron para ajustarse a las anualidades publicadas de 2015.
  R9:
    text:
      en: A combined cycle is one unit, with one cap and one 30 % test, unless its turbines are filed apart.
      es: Un ciclo combinado es un solo grupo, con un tope y una regla del 30 %, salvo que sus turbinas se declaren por separado.
  R10:
    text:
      en: No correction factor for units that share a site (art. 29.1) has been published, so none is applied.
      es: No se ha publicado ningún factor de corrección para grupos que comparten emplazamiento (art. 29.1), así que no se aplica.
  R11:
    when: run.year = 2020 OR run.year >= 2026
    text:
      en: The rate of 2020 is 6.003 %, by the yearly limit of 50 basis points. From 2026 it is 6.58 %, with no such limit.
      es: La tasa de 2020 es el 6,003 %, por el límite anual de 50 puntos básicos. Desde 2026 es el 6,58 %, sin ese límite.
  R12:
    when: run.year >= 2026
    text:
      en: For 2026 to 2031 the unit values of 2020 to 2025 are carried over as provisional, since we have not seen an order that revises them.
      es: Para 2026-2031 se prorrogan con carácter provisional los valores unitarios de 2020-2025, al no constar la orden que los revise.
  V1:
    when: given.production
    text:
      en: Annex VI prices fuel by the hour, but owners declare it by the month, so each unit has one mix a month.
      es: El anexo VI valora el combustible por horas, pero se declara por meses, así que cada grupo tiene una mezcla al mes.
  V2:
    when: given.production
    text:
      en: An hour with any energy earns the whole constant term of the heat curve.
      es: Una hora con energía, por poca que sea, devenga entero el término constante de la curva de consumo.
  V3:
    when: given.production
    text:
      en: The band is paid in every dispatched hour, whether or not one was assigned, and not on off-dispatch sales.
      es: La banda se retribuye en toda hora despachada, se asignara o no, y no sobre las ventas ajenas al despacho.
  V4:
    when: given.production
    text:
      en: The sale price of an off-dispatch hour replaces running fuel only; O&M, starts and emission rights are still paid.
      es: El precio de venta de una hora ajena al despacho solo sustituye al combustible de funcionamiento; se mantienen el O&M, los arranques y los derechos de emisión.
  V5:
    when: given.production
    text:
      en: A combined cycle's start earns the values of the mode that it reaches. A change of mode is not a start.
      es: El arranque de un ciclo combinado devenga los valores del modo que alcanza. Un cambio de modo no es un arranque.
  V6:
    when: given.production
    text:
      en: "Two misprints are mended: a stray 3TG+1TV row of Orden TEC/1260/2019 goes to the 3x1 cycles, and 3.773.491 for IT-0058 is read as 3773.491."
      es: "Se subsanan dos erratas: una fila 3TG+1TV suelta de la Orden TEC/1260/2019 se asigna a los ciclos 3x1, y el 3.773.491 de la IT-0058 se lee 3.773,491."
  V7:
    when: given.production
    text:
      en: The decree defines the extra cost by system and by company. Its split by unit is ours.
      es: El real decreto define el extracoste por sistema y por empresa. Su desglose por grupo es propio.
  V8:
    when: given.production AND run.year = 2020
    text:
      en: The longer caps on hours stopped of Orden TED/776/2020 apply from 1 January 2020.
      es: Los máximos ampliados de horas de parada de la Orden TED/776/2020 se aplican desde el 1 de enero de 2020.
  V9:
    when: given.production
    reconstructed: true
    text:
      en: Starts in a month with no start mix are priced at that month's running mix.
      es: Los arranques de un mes sin mezcla de arranque se valoran con la mezcla de funcionamiento de ese mes.
