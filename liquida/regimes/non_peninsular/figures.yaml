terms:
  - {figure: fixed_remuneration, items: [unit.fixed_remuneration]}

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
      total:
        label: {en: Total, es: Total}
        formula: {en: The fixed-cost remuneration., es: La retribución por costes fijos.}
        article: RD 738/2015 art. 72.4
        operands: [fixed_remuneration]

  unit:
    label: {en: Unit, es: Grupo}
    table: unit_fixed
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
        readings: [R4, R10]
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
    text:
      en: The rate of 2020 is 6.003 %, by the yearly limit of 50 basis points. From 2026 it is 6.58 %, with no such limit.
      es: La tasa de 2020 es el 6,003 %, por el límite anual de 50 puntos básicos. Desde 2026 es el 6,58 %, sin ese límite.
