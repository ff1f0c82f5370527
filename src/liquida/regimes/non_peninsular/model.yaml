# The law again, as spreadsheet formulas. Hourly availability and production enter as monthly sums.

given:
  - en: Availability and production enter as sums by unit and month. A change to a unit's life dates moves its hours, but not those sums; to change an outage or an hour, settle the inputs again.
    es: La disponibilidad y la producción entran como sumas por grupo y mes. Cambiar las fechas de vida de un grupo mueve sus horas, pero no esas sumas; para cambiar una indisponibilidad o una hora, vuelva a liquidar los datos.

outside_total: [split_financing, budget_share, system_ceiling_eur]

common:
  own_units: |
    FROM units WHERE company = $company
        OR unit_id IN (SELECT unit_id FROM transfers, run WHERE company = $company AND date <= period_end)

pack:
  tables:
    investments: &own_unit {own: unit_id IN (SELECT unit_id FROM own_units)}
    units: {<<: *own_unit, holders: [company]}
    transfers: {<<: *own_unit, holders: [company]}
    availability: *own_unit
    outages: *own_unit
    production: *own_unit
    starts: *own_unit
    fuel: *own_unit
    accounts: *own_unit
    budget_payments: {own: company = $company}

sheets:
  company:
    title: {en: Company, es: Empresa}
    level: company
    single: true
    rows: SELECT year AS settled_year, last_month, annual AS is_annual FROM run
    keys: [settled_year, last_month, is_annual]
    given_rests_on: [pay_last_day]
    formulas:
      year_start: DATE(settled_year, 1, 1)
      year_end: DATE(settled_year, 12, 31)
      year_hours: 24 * (year_end - year_start + 1)
      short_day: DATE(settled_year, 3, 32) - WEEKDAY(DATE(settled_year, 3, 31))
      long_day: DATE(settled_year, 10, 32) - WEEKDAY(DATE(settled_year, 10, 31))
      fixed_remuneration: ROUND(SUMIFS(units.fixed_remuneration, units.is_sold = 0) + SUM(holdings.held_fixed_remuneration), 2)
      variable_remuneration: >
        ROUND(SUMIFS(variable.variable_remuneration, variable.is_sold = 0) + SUM(holdings.held_variable_remuneration), 2)
      dispatch_income: ROUND(SUMIFS(variable.dispatch_income, variable.is_sold = 0) + SUM(holdings.held_dispatch_income), 2)
      total: ROUND(fixed_remuneration + variable_remuneration - dispatch_income, 2)
    labels:
      settled_year: [Year settled, Ejercicio liquidado]
      last_month: [Months settled, Meses liquidados]
      is_annual: [It is the annual settlement, Es la liquidación anual]
      year_start: [First day of the year, Primer día del año, RD 738/2015 art. 22, date]
      year_end: [Last day of the year, Último día del año, RD 738/2015 art. 22, date]
      year_hours: [Hours of the year, Horas del año, RD 738/2015 annex V.3]
      short_day: [The day of 23 hours, El día de 23 horas, RD 738/2015 annex V.3, date]
      long_day: [The day of 25 hours, El día de 25 horas, RD 738/2015 annex V.3, date]

  units:
    title: {en: Fixed costs, es: Costes fijos}
    level: unit
    table: units
    whole_items: true
    rows: |
      SELECT * RENAME (standard_hours AS given_hours),
          (unit_id IN (SELECT unit_id FROM transfers, run WHERE date <= period_end))::INTEGER AS is_sold
      FROM own_units ORDER BY unit_id
    links:
      months: {sheet: availability, by: {unit_id: unit_id}}
      investments: {sheet: investments, by: {unit_id: unit_id}}
    keys: [unit_id, is_sold]
    inputs:
      [territory, type_code, net_mw, life_start, life_end, investment_annuity_eur, fixed_annuity_eur, om_eur_per_mw, given_hours,
       om_forfeited]
    formulas:
      first_day: MAX(life_start, year_start)
      last_day: MIN(life_end, year_end)
      life_hours: >
        IF(last_day < first_day, 0, 24 * (last_day - first_day + 1) + IF(count_real_hours,
        IF(AND(first_day <= long_day, long_day <= last_day), 1, 0) - IF(AND(first_day <= short_day, short_day <= last_day), 1, 0), 0))
      standard_hours: >
        IF(life_hours = 0, 0, IF(given_hours <> "", given_hours, IF(year_hours = 8784,
        SUMIFS(types.hours_leap_year, types.type_code = type_code), SUMIFS(types.hours_normal_year, types.type_code = type_code)))
        * life_hours / year_hours)
      weighted_available_hours: SUM(months.weighted_hours)
      unavailable_hours: SUM(months.counted_hours)
      amortisation: >
        IF(OR(life_hours = 0, fixed_annuity_eur <> "", investment_annuity_eur <> ""), "", ROUND(SUM(investments.investment_amortisation), 2))
      financial_return: IF(amortisation = "", "", ROUND(SUM(investments.investment_return), 2))
      investment_annuity: >
        IF(OR(life_hours = 0, fixed_annuity_eur <> ""), "", IF(amortisation = "", investment_annuity_eur, amortisation + financial_return))
      standard_om: >
        IF(investment_annuity = "", "", ROUND(IF(om_eur_per_mw = "", SUMIFS(fixed_om.eur_per_mw, fixed_om.type_code = type_code), om_eur_per_mw)
        * net_mw * IF(prorate_fixed_om, life_hours / year_hours, 1), 2))
      forfeited_om: >
        IF(standard_om = "", "", IF(IF(om_forfeited = "",
        AND(is_annual, ROUND(unavailable_hours - unavailability_threshold * life_hours, 8) > 0), om_forfeited), standard_om, 0))
      fixed_om: IF(standard_om = "", "", standard_om - forfeited_om)
      fixed_annuity: IF(life_hours = 0, 0, IF(fixed_annuity_eur = "", investment_annuity + fixed_om, fixed_annuity_eur))
      accrued_fixed: IF(life_hours = 0, 0, ROUND(fixed_annuity * weighted_available_hours / standard_hours, 2))
      fixed_remuneration: MIN(fixed_annuity, accrued_fixed)
    checked: [fixed_remuneration]
    labels:
      is_sold: &sold [1 if it changes hands, 1 si cambia de titular]
      given_hours: [Standard hours of a full year instead of the type's, Horas estándar de un año completo en lugar de las del tipo]
      first_day: [First day of life in the year, Primer día de vida en el año, RD 738/2015 art. 22, date]
      last_day: [Last day of life in the year, Último día de vida en el año, RD 738/2015 art. 22, date]

  investments:
    title: {en: Investments, es: Inversiones}
    level: investment
    table: investments
    rows: FROM investments SEMI JOIN own_units USING (unit_id) ORDER BY unit_id, investment_id
    keys: [investment_id, unit_id]
    inputs: [start_date, gross_eur, life_years, legacy]
    formulas:
      days_used: 360 * (settled_year - YEAR(start_date)) - 30 * (MONTH(start_date) - 1) - (MIN(DAY(start_date), 30) - 1)
      months_in_year: (MIN(MAX(days_used + 360, 0), 360 * life_years) - MIN(MAX(days_used, 0), 360 * life_years)) / 30
      net_value: gross_eur * (360 * life_years - MIN(MAX(days_used, 0), 360 * life_years)) / (360 * life_years)
      investment_amortisation: gross_eur * months_in_year / (12 * life_years)
      investment_return: >
        net_value * IF(OR(months_in_year = 12, AND(legacy, months_in_year > 0)), financial_rate,
        (1 + financial_rate) ^ (months_in_year / 12) - 1)
    labels:
      days_used: ["Days of life before 1 January, in months of 30", "Días de vida antes del 1 de enero, en meses de 30", RD 738/2015 art. 25]

  availability:
    title: {en: Availability, es: Disponibilidad}
    # A month is parted where the unit changes hands.
    rows: |
      WITH starts_of AS (
          SELECT unit_id, first_day AS from_day FROM own_units, months
          UNION
          SELECT unit_id, date FROM transfers SEMI JOIN own_units USING (unit_id), run WHERE date <= period_end
      ),
      days AS (
          SELECT day::DATE AS day, epoch(timezone('Europe/Madrid', day)) - epoch(timezone('Europe/Madrid', year_start::TIMESTAMP)) AS seconds
          FROM run, generate_series(year_start::TIMESTAMP, (year_end + 1)::TIMESTAMP, INTERVAL 1 DAY) AS t (day)
      ),
      parts AS (
          SELECT *, lead(from_day - 1, 1, period_end) OVER (PARTITION BY unit_id ORDER BY from_day) AS to_day FROM starts_of, run
      ),
      hourly AS (
          SELECT unit_id, from_day, sum(available_mwh) AS hourly_mwh, sum(hours_out) AS hours_out
          FROM parts JOIN availability_days USING (unit_id) JOIN unit_lives USING (unit_id)
          WHERE date BETWEEN from_day AND to_day AND date BETWEEN first_day AND run_last_day GROUP BY ALL
      ),
      shared AS (
          SELECT unit_id, from_day, is_out, unavailable_mw,
              least(last_hour, (b.seconds / 3600)::INTEGER) - greatest(first_hour - 1, (a.seconds / 3600)::INTEGER) AS hours
          FROM parts JOIN outage_stretches USING (unit_id) JOIN days AS a ON a.day = from_day JOIN days AS b ON b.day = to_day + 1
      ),
      intervals AS (
          SELECT unit_id, from_day, sum(hours) FILTER (is_out) AS hours_out, sum(hours * unavailable_mw) FILTER (NOT is_out) AS partial_mwh
          FROM shared WHERE hours > 0 GROUP BY ALL
      )
      SELECT unit_id, from_day, to_day, hourly_mwh, coalesce(h.hours_out, i.hours_out, 0) AS hours_out, coalesce(partial_mwh, 0) AS partial_mwh
      FROM parts LEFT JOIN hourly AS h USING (unit_id, from_day) LEFT JOIN intervals AS i USING (unit_id, from_day)
      ORDER BY unit_id, from_day
    links:
      unit: {sheet: units, by: {unit_id: unit_id}}
    keys: [unit_id, from_day, to_day]
    given: [hours_out, partial_mwh, hourly_mwh]
    formulas:
      first_paid: MAX(from_day, unit.life_start)
      last_paid: MIN(to_day, unit.life_end - IF(pay_last_day, 0, 1))
      run_hours: >
        IF(last_paid < first_paid, 0, 24 * (last_paid - first_paid + 1)
        + IF(AND(first_paid <= long_day, long_day <= last_paid), 1, 0) - IF(AND(first_paid <= short_day, short_day <= last_paid), 1, 0))
      available_hours: >
        IF(hourly_mwh = "", MAX(0, run_hours - hours_out - partial_mwh / unit.net_mw), MIN(run_hours, hourly_mwh / unit.net_mw))
      factor: SUMIFS(seasons.factor, seasons.territory = unit.territory, seasons.month = MONTH(from_day))
      weighted_hours: available_hours * factor
      counted_hours: IF(count_partial_outages, run_hours - available_hours, MIN(run_hours, hours_out))
    labels:
      from_day: [From, Desde]
      to_day: [To, Hasta]
      hours_out: [Hours wholly out, Horas de indisponibilidad total, RD 738/2015 art. 23.1]
      partial_mwh: [Lost in partial outages (MWh), Perdido en indisponibilidades parciales (MWh), RD 738/2015 art. 23.1]
      hourly_mwh: ["Available, if filed by the hour (MWh)", "Disponible, si se declara por horas (MWh)", RD 738/2015 art. 23.1]
      first_paid: [First day paid, Primer día retribuido, RD 738/2015 art. 22, date]
      last_paid: [Last day paid, Último día retribuido, RD 738/2015 art. 22, date]
      run_hours: [Hours paid, Horas retribuidas, RD 738/2015 art. 22]
      available_hours: [Equivalent hours available, Horas equivalentes disponibles, RD 738/2015 art. 23.1]
      factor: [Seasonal factor, Factor de estacionalidad, RD 738/2015 annex V.2]
      weighted_hours: [Weighted hours, Horas ponderadas, RD 738/2015 art. 23.2]
      counted_hours: [Hours that count as unavailable, Horas que computan como indisponibles, RD 738/2015 art. 29.3]

  variable:
    title: {en: Variable costs, es: Costes variables}
    level: unit
    table: units
    whole_items: true
    rows: |
      SELECT own_units.*, (unit_id IN (SELECT unit_id FROM transfers, run WHERE date <= period_end))::INTEGER AS is_sold
      FROM own_units, given WHERE given.production ORDER BY unit_id
    links:
      unit: {sheet: units, by: {unit_id: unit_id}}
      months: {sheet: months, by: {unit_id: unit_id}}
      cuts: {sheet: cuts, by: {unit_id: unit_id}}
    keys: [unit_id, is_sold]
    inputs: [emission_factor, co2_class, cor_e]
    given_rests_on: [pay_mode_changes]
    formulas:
      correction: IF(co2_class = "", 0, SUMIFS(correlation.cor_p, correlation.co2_class = co2_class) * cor_e)
      energy_mwh: SUM(months.month_energy)
      running_fuel: ROUND(SUM(months.month_running_fuel), 2)
      off_dispatch_sales: ROUND(SUM(months.month_sales), 2)
      start_fuel: ROUND(SUM(months.month_start_fuel), 2)
      regulation_band: ROUND(regulation_band_share * SUM(months.month_running_fuel), 2)
      fuel_pay: running_fuel + off_dispatch_sales + start_fuel + regulation_band
      invoice_correction: >
        IF(AND(is_annual, year_end <= invoices_corrected_until),
        ROUND(MIN(0, ROUND(SUM(months.fuel_invoice_eur) - fuel_pay, 2)) * invoice_saving_share, 2), 0)
      variable_om: ROUND(SUM(months.month_variable_om), 2)
      start_om: ROUND(SUM(months.month_start_om), 2)
      other_costs: ROUND(SUM(months.other_costs_eur), 2)
      emission_rights: ROUND(co2_price_eur_per_t * SUM(months.emitted), 2)
      generation_tax: ROUND(SUM(cuts.added_tax), 2)
      variable_remuneration: >
        ROUND(fuel_pay + invoice_correction + variable_om + start_om + other_costs + emission_rights + generation_tax, 2)
      dispatch_income: ROUND(SUM(months.dispatch_income_eur), 2)
      extra_cost: ROUND(unit.fixed_remuneration + variable_remuneration - dispatch_income, 2)
    checked: [extra_cost]
    labels:
      is_sold: *sold
      correction: [Cor_p × Cor_e, Cor_p × Cor_e, RD 738/2015 art. 37]

  months:
    title: {en: Variable costs by month, es: Costes variables por mes}
    level: month
    table: accounts
    rows: |
      SELECT u.unit_id, m.month, last_day(m.first_day) AS month_end, u.unit_id || strftime(month_end, ' %Y-%m') AS unit_month,
          dispatch_income_eur, other_costs_eur, fuel_invoice_eur
      FROM own_units AS u CROSS JOIN months AS m CROSS JOIN given
      LEFT JOIN accounts AS a ON a.unit_id = u.unit_id AND a.month = m.month
      WHERE given.production ORDER BY u.unit_id, m.month
    links:
      unit: {sheet: variable, by: {unit_id: unit_id}}
      running: {sheet: running, by: &of_the_month {unit_id: unit_id, month: month}}
      starts: {sheet: starts, by: *of_the_month}
      steps: {sheet: steps, by: *of_the_month}
      fuel: {sheet: fuel, by: *of_the_month}
    keys: [unit_month, month_end]
    inputs: [dispatch_income_eur, other_costs_eur, fuel_invoice_eur]
    formulas:
      month_energy: SUM(running.energy_mwh)
      running_heat: SUM(running.heat)
      running_price: >
        IF(SUMIFS(fuel.heat, fuel.use = "running") = 0, 0, SUMIFS(fuel.cost, fuel.use = "running") / SUMIFS(fuel.heat, fuel.use = "running"))
      month_running_fuel: running_heat * running_price
      month_sales: SUM(running.sales_eur)
      month_variable_om: SUM(running.om)
      start_heat: SUM(starts.heat) + SUM(steps.heat)
      start_price: >
        IF(SUMIFS(fuel.heat, fuel.use = "start") = 0, running_price, SUMIFS(fuel.cost, fuel.use = "start") / SUMIFS(fuel.heat, fuel.use = "start"))
      month_start_fuel: start_heat * start_price
      month_start_om: SUM(starts.om) + SUM(steps.om)
      emitted: unit.emission_factor * (SUM(running.earlier_mwh) + SUM(running.later_mwh) * unit.correction)
    labels:
      month_end: [End of the month, Fin de mes]
      emitted: [Emissions paid for (t), Emisiones retribuidas (t), RD 738/2015 art. 37]

  running:
    title: {en: Production, es: Producción}
    rows: |
      SELECT unit_id, month(date) AS month, mode, off_dispatch, count(*) AS hours, sum(energy_mwh) AS energy_mwh,
          sum(energy_mwh::DECIMAL(38, 6) * energy_mwh) AS energy_squared, max(date) AS last_date,
          sum(energy_mwh::DECIMAL(38, 6) * sale_price_eur_per_mwh) FILTER (off_dispatch) / sum(energy_mwh) AS sale_price
      FROM production SEMI JOIN own_units USING (unit_id), run, constants
      WHERE production.energy_mwh > 0 AND date BETWEEN year_start AND period_end
      GROUP BY unit_id, month(date), mode, off_dispatch, date >= co2_factors_from
      ORDER BY unit_id, month(date), mode, off_dispatch, last_date
    links: &of_a_unit
      unit: {sheet: units, by: {unit_id: unit_id}}
    keys: [unit_id, month, mode, off_dispatch]
    given: [last_date, hours, energy_mwh, energy_squared, sale_price]
    formulas:
      cost_row: &cost_row MATCH(unit.type_code & "/" & mode, costs.code)
      heat: IF(off_dispatch, 0, costs.a[cost_row] * hours + costs.b[cost_row] * energy_mwh + costs.c[cost_row] * energy_squared)
      sales_eur: sale_price * energy_mwh
      costed_mwh: IF(AND(off_dispatch, NOT(pay_off_dispatch_costs)), 0, energy_mwh)
      om: costed_mwh * costs.om_eur_per_mwh[cost_row]
      later_mwh: IF(last_date >= co2_factors_from, costed_mwh, 0)
      earlier_mwh: costed_mwh - later_mwh
    labels:
      mode: &mode [Mode, Modo de funcionamiento]
      off_dispatch: &off_dispatch [Off dispatch, Ajeno al despacho]
      last_date: [Last day with energy, Último día con energía, RD 738/2015 art. 37]
      hours: [Hours with energy, Horas con energía, RD 738/2015 art. 32]
      energy_mwh: [Energy (MWh), Energía (MWh), RD 738/2015 art. 32]
      energy_squared: [Sum of each hour's energy squared, Suma de los cuadrados de la energía horaria, RD 738/2015 art. 32]
      sale_price: [Mean sale price (€/MWh), Precio medio de venta (€/MWh), RD 738/2015 art. 31.6]
      cost_row: &cost_row_label [Row of its variable costs, Fila de sus costes variables, RD 738/2015 annex XII]
      heat: [Standard heat (th), Calor estándar (te), RD 738/2015 art. 32]
      sales_eur: [Off-dispatch sales, Ventas ajenas al despacho, RD 738/2015 art. 31.6, money]
      costed_mwh: [Energy that earns O&M and rights (MWh), Energía que devenga O&M y derechos (MWh), RD 738/2015 art. 31.6]
      om: [Variable O&M, O&M variable, RD 738/2015 art. 35.1, money]
      later_mwh: [Of which with Cor_p and Cor_e, De ella con Cor_p y Cor_e, RD 738/2015 art. 37]
      earlier_mwh: [Of which without them, De ella sin esos factores, RD 738/2015 art. 37]

  starts:
    title: {en: Starts, es: Arranques}
    table: starts
    rows: |
      SELECT s.*, month(s.date) AS month, coalesce(p.off_dispatch AND p.energy_mwh > 0, false) AS off_dispatch
      FROM starts AS s SEMI JOIN own_units USING (unit_id) LEFT JOIN production AS p USING (unit_id, date, hour), run, given
      WHERE given.production AND s.date BETWEEN year_start AND period_end ORDER BY s.unit_id, s.date, s.hour
    links: *of_a_unit
    keys: [unit_id, date, hour]
    inputs: [mode, hours_stopped, after_trip]
    given: [off_dispatch]
    formulas:
      cost_row: >
        IF(OR(after_trip, AND(off_dispatch, NOT(pay_off_dispatch_costs))), 0, MATCH(unit.type_code & "/" & mode, costs.code))
      hours_counted: &hours_counted >
        IF(cost_row = 0, 0, MIN(hours_stopped, costs.start_hours_cap[cost_row],
        IF(OR(backdate_start_caps, date >= start_caps_empowered_from), costs.start_hours_cap[cost_row], first_start_hours_cap)))
      heat: IF(cost_row = 0, 0, costs.start_a[cost_row] * (1 - EXP(-hours_counted / costs.start_b[cost_row])))
      om: IF(cost_row = 0, 0, costs.start_om_eur[cost_row])
    labels: &start_labels
      date: [Date, Fecha]
      hour: [Hour, Hora]
      mode: *mode
      off_dispatch: *off_dispatch
      hours_stopped: [Hours stopped, Horas de parada]
      cost_row: [Row of its variable costs; 0 if it is not paid, Fila de sus costes variables; 0 si no se retribuye, RD 738/2015 annex XII]
      hours_counted: [Hours stopped that count, Horas de parada que computan, RD 738/2015 art. 33.2]
      heat: [Heat of the start (th), Calor del arranque (te), RD 738/2015 art. 33]
      om: [O&M of the start, O&M del arranque, RD 738/2015 art. 35.2, money]

  steps:
    title: {en: Changes of mode, es: Cambios de modo}
    only_with: mode_changes
    rows: SELECT *, month(date) AS month FROM mode_changes SEMI JOIN own_units USING (unit_id) ORDER BY unit_id, date, hour
    links: *of_a_unit
    keys: [unit_id, date, hour, from_mode, mode]
    given: [hours_stopped]
    formulas:
      cost_row: *cost_row
      from_row: MATCH(unit.type_code & "/" & from_mode, costs.code)
      hours_counted: *hours_counted
      heat: >
        MAX(0, costs.start_a[cost_row] * (1 - EXP(-hours_counted / costs.start_b[cost_row]))
        - costs.start_a[from_row] * (1 - EXP(-MIN(hours_counted, costs.start_hours_cap[from_row]) / costs.start_b[from_row])))
      om: MAX(0, costs.start_om_eur[cost_row] - costs.start_om_eur[from_row])
    labels:
      <<: *start_labels
      cost_row: *cost_row_label
      from_mode: [Earlier mode, Modo anterior]
      from_row: [Row of the earlier mode, Fila del modo anterior, RD 738/2015 annex XII]

  fuel:
    title: {en: Fuel, es: Combustibles}
    table: fuel
    rows: |
      SELECT fuel.* FROM fuel SEMI JOIN own_units USING (unit_id), run, given
      WHERE given.production AND fuel.month <= last_month ORDER BY unit_id, fuel.month, use, fuel.fuel
    keys: [unit_id, month, fuel]
    inputs: [use, tonnes, price_eur_per_t, pci_th_per_t]
    formulas:
      cost: tonnes * price_eur_per_t
      heat: tonnes * pci_th_per_t
    labels:
      cost: [Cost, Coste, RD 738/2015 annex VI.1, money]
      heat: [Heat (th), Calor (te), RD 738/2015 annex VI.1]

  cuts:
    title: {en: Tax and sales, es: Impuesto y transmisiones}
    # The pay up to each quarter's end and each sale. `is_own` marks the stretches that the company held.
    rows: |
      WITH holders AS (
          SELECT unit_id, year_start AS since, company FROM own_units, run
          UNION ALL
          SELECT unit_id, date, company FROM transfers SEMI JOIN own_units USING (unit_id), run WHERE date <= period_end
      ),
      ends AS (
          SELECT unit_id, since - 1 AS cut FROM holders, run WHERE since > year_start
          UNION
          SELECT unit_id, period_end FROM holders, run, given WHERE given.production OR since > year_start
          UNION
          SELECT unit_id, last_day(first_day) FROM own_units, months, given WHERE given.production AND months.month % 3 = 0
      )
      SELECT e.unit_id, cut, (company = $company)::INTEGER AS is_own, cut = period_end AS is_last,
          row_number() OVER (PARTITION BY e.unit_id ORDER BY cut) AS place
      FROM ends AS e ASOF JOIN holders AS h ON h.unit_id = e.unit_id AND h.since <= cut, run ORDER BY e.unit_id, cut
    links:
      unit: {sheet: units, by: {unit_id: unit_id}}
      whole: {sheet: variable, by: {unit_id: unit_id}}
      parts: {sheet: availability, by: {unit_id: unit_id}}
      months: {sheet: months, by: {unit_id: unit_id}}
      same: {sheet: cuts, by: {unit_id: unit_id}}
    keys: [unit_id, cut, place, is_own, is_last]
    formulas:
      weighted_hours: SUMIFS(parts.weighted_hours, parts.to_day <= cut)
      spread: IF(unit.weighted_available_hours = 0, 0, ROUND(unit.fixed_remuneration * weighted_hours / unit.weighted_available_hours, 2))
      accrued: >
        IF(OR(is_last, unit.life_hours = 0), unit.fixed_remuneration,
        ROUND((unit.fixed_annuity + IF(unit.om_forfeited, 0, N(unit.forfeited_om))) * MIN(1, weighted_hours / unit.standard_hours), 2))
      fuel_pay: >
        ROUND(SUMIFS(months.month_running_fuel, months.month_end <= cut), 2) + ROUND(SUMIFS(months.month_sales, months.month_end <= cut), 2)
        + ROUND(SUMIFS(months.month_start_fuel, months.month_end <= cut), 2)
        + ROUND(regulation_band_share * SUMIFS(months.month_running_fuel, months.month_end <= cut), 2)
      variable_pay: >
        fuel_pay + IF(whole.fuel_pay = 0, 0, ROUND(whole.invoice_correction * fuel_pay / whole.fuel_pay, 2))
        + ROUND(SUMIFS(months.month_variable_om, months.month_end <= cut), 2) + ROUND(SUMIFS(months.month_start_om, months.month_end <= cut), 2)
        + SUMIFS(months.other_costs_eur, months.month_end <= cut) + ROUND(co2_price_eur_per_t * SUMIFS(months.emitted, months.month_end <= cut), 2)
      taxed_pay: IF(tax_fixed_as_accrued, accrued, spread) + variable_pay
      quarter: ROUND((MONTH(cut) + 1) / 3, 0)
      taxed_share: SUMIFS(quarters.taxed_share, quarters.quarter = quarter)
      quarter_base: >
        ROUND(ROUND(taxed_pay - SUMIFS(same.taxed_pay, same.cut = DATE(settled_year, 3 * quarter - 2, 0)), 2) * taxed_share
        / IF(tax_in_own_base, 1 - generation_tax_rate * taxed_share, 1), 2)
      closed_base: IF(MONTH(cut) = 3 * quarter, quarter_base, 0)
      tax: >
        IF(compute_generation_tax, ROUND(generation_tax_rate * MAX(0, quarter_base + SUMIFS(same.closed_base, same.quarter < quarter)), 2), 0)
      added_tax: tax - SUMIFS(same.tax, same.place = place - 1)
      added_fixed: >
        IF(seller_keeps_accrued, accrued - SUMIFS(same.accrued, same.place = place - 1), spread - SUMIFS(same.spread, same.place = place - 1))
      added_variable: variable_pay - SUMIFS(same.variable_pay, same.place = place - 1) + added_tax
      income: SUMIFS(months.dispatch_income_eur, months.month_end <= cut)
      added_income: income - SUMIFS(same.income, same.place = place - 1)
    labels:
      cut: [Up to, Hasta]
      place: [No., N.º]
      is_own: [1 if the company held it since the row before, 1 si fue de la empresa desde la fila anterior]
      is_last: [It ends the period, Cierra el periodo]
      weighted_hours: [Weighted hours so far, Horas ponderadas acumuladas, RD 738/2015 art. 23.2]
      spread: ["Fixed pay so far, spread by those hours", "Retribución fija acumulada, repartida por esas horas", RD 738/2015 art. 22, money]
      accrued: ["Fixed pay so far, as monthly runs accrue it", "Retribución fija acumulada, según el devengo mensual", RD 738/2015 art. 72.4, money]
      fuel_pay: [Pay for fuel so far, Retribución por combustible acumulada, RD 738/2015 art. 31.2, money]
      variable_pay: ["Variable pay so far, before tax", "Retribución variable acumulada, antes del impuesto", RD 738/2015 art. 31.1, money]
      taxed_pay: [Pay so far, Retribución acumulada, Ley 15/2012 art. 6, money]
      quarter: [Quarter, Trimestre, Ley 15/2012 art. 6]
      taxed_share: [Share that is taxed, Parte gravada, Ley 15/2012 art. 6]
      quarter_base: [The quarter's tax base, Base imponible del trimestre, Ley 15/2012 art. 6, money]
      closed_base: ["The same, if the quarter is over", "La misma, si el trimestre ha terminado", Ley 15/2012 art. 6, money]
      tax: [Tax so far, Impuesto acumulado, Ley 15/2012 arts. 8 and 9, money]
      added_tax: [Tax since the row before, Impuesto desde la fila anterior, RD 738/2015 art. 36, money]
      added_fixed: [Fixed pay since the row before, Retribución fija desde la fila anterior, RD 738/2015 art. 72.4.b, money]
      added_variable: [Variable pay since the row before, Retribución variable desde la fila anterior, RD 738/2015 art. 72.4.b, money]
      income: [Dispatch income so far, Ingresos del despacho acumulados, RD 738/2015 art. 72.1, money]
      added_income: [Dispatch income since the row before, Ingresos del despacho desde la fila anterior, RD 738/2015 art. 72.4.b, money]

  holdings:
    title: {en: Shares of sold units, es: Grupos transmitidos}
    level: holding
    rows: SELECT unit_id FROM own_units WHERE unit_id IN (SELECT unit_id FROM transfers, run WHERE date <= period_end) ORDER BY unit_id
    links:
      cuts: {sheet: cuts, by: {unit_id: unit_id}}
    keys: [unit_id]
    formulas:
      held_fixed_remuneration: ROUND(SUMIFS(cuts.added_fixed, cuts.is_own = 1), 2)
      held_variable_remuneration: ROUND(SUMIFS(cuts.added_variable, cuts.is_own = 1), 2)
      held_dispatch_income: ROUND(SUMIFS(cuts.added_income, cuts.is_own = 1), 2)
    checked: [held_fixed_remuneration, held_variable_remuneration, held_dispatch_income]

  types:
    title: {en: Standard hours, es: Horas estándar}
    table: law_installation_types
    rows: FROM law_installation_types ORDER BY type_code
    keys: [type_code, source]
    inputs: [hours_normal_year, hours_leap_year]

  fixed_om:
    title: {en: Fixed O&M, es: O&M fijo}
    table: law_fixed_om
    rows: FROM law_fixed_om ORDER BY type_code
    keys: [type_code, source]
    inputs: [eur_per_mw]

  seasons:
    title: {en: Seasonality, es: Estacionalidad}
    table: law_seasonality
    rows: FROM law_seasonality ORDER BY territory, month
    keys: [territory, month, source]
    inputs: [factor]

  costs:
    title: {en: Unit variable costs, es: Costes variables unitarios}
    table: law_variable_costs
    rows: SELECT v.* FROM law_variable_costs AS v, given WHERE given.production ORDER BY type_code, mode
    keys: [type_code, mode, source]
    inputs: [a, b, c, start_a, start_b, start_hours_cap, om_eur_per_mwh, start_om_eur]
    formulas:
      code: type_code & "/" & mode
    labels:
      mode: *mode
      code: [Type and mode, Tipo y modo, RD 738/2015 annex XII]

  correlation:
    title: {en: CO2 correlation, es: Correlación de CO2}
    table: law_co2_correlation
    rows: SELECT c.* FROM law_co2_correlation AS c, given WHERE given.production ORDER BY co2_class
    keys: [co2_class, source]
    inputs: [cor_p]

  quarters:
    title: {en: Taxed quarters, es: Trimestres gravados}
    table: law_taxed_quarters
    rows: SELECT q.* FROM law_taxed_quarters AS q, given WHERE given.production ORDER BY quarter
    keys: [quarter, source]
    inputs: [taxed_share]
    labels:
      quarter: [Quarter, Trimestre]

  constants:
    title: {en: Constants, es: Constantes}
    table: law_constants
    # A run from before the last two existed never reaches them.
    rows: |
      FROM (SELECT unnest(['invoices_corrected_until', 'invoice_saving_share', 'co2_factors_from',
                           'start_caps_empowered_from', 'first_start_hours_cap']) AS name)
      LEFT JOIN law_constants USING (name) ORDER BY name
    named: [day, number]
    keys: [name, source]
    inputs: [day, number]
    labels:
      day: [Date, Fecha]
      number: [Number, Número]
