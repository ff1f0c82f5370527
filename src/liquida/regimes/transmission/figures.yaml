terms:
  - figure: investment_total
    items: [asset.depreciation, asset.financial_return, pooled.depreciation, pooled.financial_return]
  - {figure: om_total, items: [asset.om, family.theta_effect]}
  - {figure: life_extension_total, items: [asset.life_extension]}
  - {figure: availability_incentive}
  - {figure: quality_incentive}
  - {figure: work_in_progress}
  - {figure: plan_reduction}
  - {figure: other_activities}
  - {figure: prudence_penalty}
  - {figure: not_yet_due}

levels:
  company:
    label: {en: Company, es: Empresa}
    table: company_totals
    links:
      row: {table: companies, match: s.company = i.company}
      assets: {level: asset}
      own_om_assets: {level: asset, match: s.has_own_om}
      plan_assets: {level: asset, match: s.plan_value IS NOT NULL}
      pooled: {level: pooled}
      families: {level: family}
      lag: {table: law_constants, match: s.name = 'data_lag_years'}
      block_base: {table: law_constants, match: s.name = 'block_base_year'}
      prudence_start: {table: law_constants, match: s.name = 'prudence_from'}
      rate: {table: law_rates_all, match: i.settled_year BETWEEN s.valid_from AND s.valid_to}
      given_rate: {table: parameters, match: s.name = 'trf_' || i.settled_year}
      plan_rate: {table: law_rates_all, match: i.data_year BETWEEN s.valid_from AND s.valid_to}
      given_plan_rate: {table: parameters, match: s.name = 'trf_' || i.data_year}
      repriced:
        table: assets
        through: inventory
        match: i.is_theta_estimated AND t.company = i.company AND t.has_unit_om AND s._file = t._file AND s._line = t._line
      repricing_years:
        table: law_constants
        match: i.is_theta_estimated AND s.name IN ('period_first_year', 'data_lag_years', 'om_delay_from')
      old_values:
        table: law_om_unit_values_all
        through: &repriced_types (SELECT DISTINCT company, type_code FROM inventory WHERE has_unit_om)
        match: i.is_theta_estimated AND t.company = i.company AND s.type_code = t.type_code
          AND i.period_first_year - 1 BETWEEN s.valid_from AND s.valid_to
      new_values:
        table: law_om_unit_values_all
        through: *repriced_types
        match: i.is_theta_estimated AND t.company = i.company AND s.type_code = t.type_code
          AND i.period_first_year BETWEEN s.valid_from AND s.valid_to
      old_rate:
        {table: law_rates_all, match: i.is_theta_estimated AND i.period_first_year - 1 BETWEEN s.valid_from AND s.valid_to}
      given_old_rate: {table: parameters, match: i.is_theta_estimated AND s.name = 'trf_' || (i.period_first_year - 1)}
    figures:
      financial_rate:
        label: {en: Financial rate of return, es: Tasa de retribución financiera}
        kind: number
        symbol: TRF(n)
        unit: fraction
        working: true
        formula:
          en: The rate of the year settled, unless a parameter replaces it.
          es: La tasa del ejercicio liquidado, salvo que un parámetro la sustituya.
        article: Circular 2/2019; Circular 5/2019 additional provision 4
        operands: [rate.trf, rate.status, given_rate.value]
        readings: [R17]
      block_last_year:
        label: {en: Last paid year of the pre-1998 block, es: Último año retribuido de las anteriores a 1998}
        kind: number
        symbol: E
        optional: true
        working: true
        formula: {en: The base year + the residual life., es: Año base + vida residual.}
        article: RD 1047/2013 transitional provision 2.1
        operands: [row.pre1998_residual_life, block_base.name, block_base.number]
        readings: [R7]
      investment_total:
        label: {en: Investment remuneration, es: Retribución a la inversión}
        symbol: RI
        formula:
          en: The sum of every depreciation and financial return.
          es: Suma de todas las amortizaciones y retribuciones financieras.
        article: Circular 5/2019 art. 6.1
        operands: [assets.depreciation, assets.financial_return, pooled.depreciation, pooled.financial_return]
      om_at_old_values:
        label: {en: Earlier O&M at the old unit values, es: O&M anterior con los valores unitarios antiguos}
        kind: number
        symbol: OLD
        unit: EUR·d
        optional: true
        working: true
        formula:
          en: For the year before the period, the sum of physical units × days in service × O&M delay factor × that year's unit value.
          es: Para el año anterior al periodo, suma de unidades físicas × días en servicio × factor de retardo de O&M × valor unitario de ese año.
        article: Circular 5/2019 art. 8.2
        operands:
          [repriced.type_code, repriced.length_km, repriced.bays, repriced.rated_power, repriced.commissioned_on,
           repriced.retired_on, repricing_years.name, repricing_years.number, old_rate.trf, given_old_rate.value,
           old_values.type_code, old_values.unit_value]
        readings: [R8]
      om_at_new_values:
        label: {en: Earlier O&M at the new unit values, es: O&M anterior con los valores unitarios nuevos}
        kind: number
        symbol: NEW
        unit: EUR·d
        optional: true
        working: true
        formula:
          en: The same sum as OLD, at the unit values of the period's first year.
          es: La misma suma que OLD, con los valores unitarios del primer año del periodo.
        article: Circular 5/2019 art. 8.2
        operands:
          [repriced.type_code, repriced.length_km, repriced.bays, repriced.rated_power, repriced.commissioned_on,
           repriced.retired_on, repricing_years.name, repricing_years.number, old_rate.trf, given_old_rate.value,
           new_values.type_code, new_values.unit_value]
        readings: [R8]
      theta:
        label: {en: Efficiency factor, es: Factor de eficiencia}
        kind: number
        symbol: θ
        formula:
          en: As given, or else α × (OLD − NEW) / NEW to 10 decimals; 0 if NEW is 0.
          es: El aportado o, si no, α × (OLD − NEW) / NEW con 10 decimales; 0 si NEW es 0.
        article: Circular 5/2019 art. 8.2
        operands: [row.theta, om_at_old_values, om_at_new_values, scalar.alpha]
        readings: [R8]
      om_total:
        label: {en: Operation and maintenance, es: Retribución por operación y mantenimiento}
        symbol: ROM
        formula:
          en: The families' O&M + the assets' own O&M, which takes no θ.
          es: O&M de las familias + O&M propio de las instalaciones, al que no se aplica θ.
        article: Circular 5/2019 arts. 8 and 9.10
        operands: [families.family_om, own_om_assets.om]
      life_extension_total:
        label: {en: Life extension, es: Retribución por extensión de vida útil}
        symbol: REVU
        formula: {en: The sum over the assets., es: Suma de las instalaciones.}
        article: Circular 5/2019 art. 10.4
        operands: [assets.life_extension]
      availability_index:
        label: {en: Availability index, es: Índice de disponibilidad}
        kind: number
        symbol: D
        unit: "%"
        optional: true
        formula: {en: The sum over the families of IDF × k., es: Suma de IDF × k de las familias.}
        article: Circular 5/2019 art. 15.6
        operands: [families.family_availability, families.family_weight]
        readings: [R10, R12]
      availability_minimum:
        label: {en: Minimum availability, es: Disponibilidad mínima}
        kind: number
        symbol: Dmin
        unit: "%"
        optional: true
        formula: {en: The mean of the earlier indices that are given., es: Media de los índices anteriores aportados.}
        article: Circular 5/2019 art. 15.7
        operands: [row.availability_n3, row.availability_n4, row.availability_n5]
        readings: [R11]
      availability_score:
        label: {en: Share of the largest bonus or penalty, es: Proporción de la bonificación o penalización máxima}
        kind: number
        symbol: q
        optional: true
        working: true
        formula:
          en: (D − Dmin) / the greater of (target − Dmin) and the floor, kept between −1 and 1.
          es: (D − Dmin) / el mayor de (objetivo − Dmin) y la distancia mínima, acotado entre −1 y 1.
        article: Circular 5/2019 arts. 15.3 and 15.7
        operands:
          [availability_index, availability_minimum, scalar.availability_target, scalar.availability_denominator_floor]
        readings: [R11]
      availability_incentive:
        label: {en: Availability incentive, es: Incentivo de disponibilidad}
        symbol: ID
        optional: true
        formula:
          en: ROM × q × the cap on the bonus if q > 0, or else on the penalty; 0 with no monitored asset or no history.
          es: ROM × q × el tope de bonificación si q > 0 o, si no, el de penalización; 0 sin instalaciones computables o sin histórico.
        article: Circular 5/2019 art. 15
        operands: [om_total, availability_score, scalar.availability_bonus_cap, scalar.availability_penalty_cap]
        readings: [R11]
      quality_incentive:
        label: {en: Quality incentive, es: Incentivo de calidad}
        symbol: IQ
        optional: true
        formula: {en: Supplied by the user., es: Lo aporta el usuario.}
        article: Circular 5/2019 art. 15, as amended
        operands: [row.quality_incentive]
        readings: [R19]
      work_in_progress:
        label: {en: Work in progress, es: Retribución de la obra en curso}
        symbol: ROC
        optional: true
        formula: {en: Supplied by the user., es: La aporta el usuario.}
        article: Circular 5/2019 art. 9.11, as amended
        operands: [row.work_in_progress]
        readings: [R19]
      gross_remuneration:
        label: {en: Remuneration before deductions, es: Retribución antes de minoraciones}
        symbol: R
        formula:
          en: RI + ROM + REVU + ID; from 2026, IQ + ROC instead of ID.
          es: RI + ROM + REVU + ID; desde 2026, IQ + ROC en lugar de ID.
        article: Circular 5/2019 art. 5.2
        operands:
          [investment_total, om_total, life_extension_total, availability_incentive, quality_incentive,
           work_in_progress]
      plan_volume:
        label: {en: Volume of investment, es: Volumen de inversión}
        symbol: V
        formula:
          en: The sum of the plan values × (1 + the rate of n-2) ^ the plan's delay.
          es: Suma de los valores a efectos del plan × (1 + tasa de n-2) ^ retardo del plan.
        article: Circular 5/2019 art. 12.2
        operands:
          [plan_assets.plan_value, plan_rate.trf, given_plan_rate.value, lag.name, lag.number, scalar.plan_delay_years,
           scalar.plan_counts_incorporated]
        readings: [R14]
      plan_cut:
        label: {en: Cut on the excess, es: Minoración sobre el exceso}
        kind: number
        symbol: c
        unit: fraction
        formula:
          en: High if V passes the limit by more than the high threshold; middle from the low threshold; low for a smaller excess in a second year running; else 0.
          es: Alta si V supera el límite en más del umbral alto; media desde el umbral bajo; baja si el exceso es menor y se repite por segundo año; si no, 0.
        article: Circular 5/2019 art. 12.3
        operands:
          [plan_volume, row.plan_limit, row.plan_exceeded_previous_year, scalar.plan_threshold_low,
           scalar.plan_threshold_high, scalar.plan_cut_low, scalar.plan_cut_mid, scalar.plan_cut_high]
        readings: [R14]
      plan_remuneration:
        label: {en: Remuneration of the year's new assets, es: Retribución de las instalaciones nuevas del año}
        symbol: W
        optional: true
        working: true
        formula:
          en: The sum over the assets in the plan, not rounded.
          es: Suma de las instalaciones del plan, sin redondear.
        article: Circular 5/2019 art. 12.3
        operands: [plan_assets.plan_earnings]
        readings: [R14]
      plan_reduction:
        label: {en: Cut for excess investment, es: Minoración por exceso de inversión}
        symbol: MP
        formula: {en: −c × W × (V − the limit) / V., es: −c × W × (V − límite) / V.}
        article: Circular 5/2019 art. 12.3
        operands: [plan_cut, plan_volume, plan_remuneration, row.plan_limit, scalar.cut_last_assets]
        readings: [R14]
      shared_income:
        label: {en: Other income subject to the legal share, es: Otros ingresos sujetos al descuento legal}
        working: true
        formula:
          en: All the income from other activities or, with an adjustment by resolution, the part that it does not cover.
          es: Todos los ingresos por otras actividades o, si hay ajuste por resolución, la parte que esta no cubre.
        article: Circular 5/2019 art. 18 and transitional provision
        operands:
          [row.other_activities_income, row.other_activities_adjustment, row.other_activities_uncovered_income,
           scalar.resolution_covers_all_income]
        readings: [R15]
      other_activities:
        label: {en: Use of assets in other activities, es: Ajuste por otras actividades}
        symbol: AOA
        formula:
          en: −(the adjustment by resolution, if any, + the legal share × the income subject to it).
          es: −(ajuste por resolución, si lo hay, + parte legal × ingresos sujetos a ella).
        article: Circular 5/2019 art. 18 and transitional provision
        operands: [row.other_activities_adjustment, shared_income, scalar.other_activities_share]
        readings: [R15]
      prudence_penalty:
        label: {en: Financial prudence penalty, es: Penalización de prudencia financiera}
        symbol: PPF
        formula:
          en: −rate × R × (1 − IGR); 0 before 2023, if exempt, or if the company's or the group's IGR reaches the threshold.
          es: −tipo × R × (1 − IGR); 0 antes de 2023, si está exenta o si el IGR de la empresa o del grupo alcanza el umbral.
        article: Circular 5/2019 art. 19 and additional provision 3
        operands:
          [gross_remuneration, row.igr, row.group_igr, row.prudence_exempt, prudence_start.name, prudence_start.number,
           scalar.prudence_rate, scalar.prudence_threshold, scalar.prudence_after_deductions]
        readings: [R16]
      annual_total:
        label: {en: Remuneration for the year, es: Retribución anual}
        symbol: RA
        formula: {en: R + MP + AOA + PPF., es: R + MP + AOA + PPF.}
        article: Circular 5/2019 arts. 5.3 and 12.3
        operands: [gross_remuneration, plan_reduction, other_activities, prudence_penalty]
      not_yet_due:
        label: {en: Months not yet due, es: Meses aún no devengados}
        symbol: T − RA
        optional: true
        working: true
        formula:
          en: "The total less RA: the twelfths of the months to come."
          es: "El total menos RA: las doceavas partes de los meses restantes."
        article: RD 2017/1997 annex I.11.2
        operands: [annual_total, total]
        readings: [R22]
      total:
        label: {en: Total, es: Total}
        symbol: T
        formula: {en: "RA or, in a monthly run, RA × the month / 12.", es: "RA o, en una liquidación mensual, RA × mes / 12."}
        article: Circular 5/2019 art. 5; RD 2017/1997 annex I.11.2
        operands: [annual_total, scalar.pay_on_account_by_days]
        readings: [R22]

  family:
    label: {en: Family, es: Familia}
    table: family_figures
    item: family
    links:
      company: {level: company}
      assets: {level: asset, match: s.family = i.family AND s.has_unit_om}
      families: {level: family, match: s.weighing_om IS NOT NULL}
      rows:
        table: assets
        through: in_service
        match: t.company = i.company AND t.family = i.family AND t.is_monitored AND s._file = t._file AND s._line = t._line
      values:
        table: law_om_unit_values_all
        through: (SELECT DISTINCT company, family, type_code FROM in_service WHERE is_monitored)
        match: t.company = i.company AND t.family = i.family AND s.type_code = t.type_code
          AND i.data_year BETWEEN s.valid_from AND s.valid_to
    figures:
      family_om_before_theta:
        label: {en: O&M before θ, es: O&M antes de θ}
        symbol: OMF
        formula: {en: The sum over the family's assets., es: Suma de las instalaciones de la familia.}
        article: Circular 5/2019 art. 8.1
        operands: [assets.om]
      family_om:
        label: {en: O&M of the family, es: O&M de la familia}
        symbol: ROMF
        formula: {en: OMF × (1 + θ)., es: OMF × (1 + θ).}
        article: Circular 5/2019 art. 8.2
        operands: [family_om_before_theta, company.theta]
        readings: [R8]
      theta_effect:
        label: {en: Effect of θ, es: Efecto de θ}
        symbol: ΔOM
        working: true
        formula: {en: ROMF − OMF., es: ROMF − OMF.}
        article: Circular 5/2019 art. 8.2
        operands: [family_om, family_om_before_theta]
      family_availability:
        label: {en: Availability, es: Disponibilidad}
        kind: number
        symbol: IDF
        unit: "%"
        optional: true
        formula:
          en: 100 − 100 × the sum of t × rated power / the sum of 24 × d × rated power.
          es: 100 − 100 × suma de t × potencia nominal / suma de 24 × d × potencia nominal.
        article: Circular 5/2019 art. 15.5
        operands: [assets.unavailable_hours, assets.days_in_service, rows.rated_power, scalar.unscaled_unavailability]
        readings: [R10, R13]
      weighing_om:
        label: {en: O&M at the unit values of n-2, es: O&M con los valores unitarios de n-2}
        symbol: K
        optional: true
        working: true
        formula: {en: The sum of UF × the O&M unit value of n-2., es: Suma de UF × valor unitario de O&M de n-2.}
        article: Circular 5/2019 art. 15.6 and annex
        operands:
          [assets.physical_units, values.type_code, values.unit_value, scalar.weigh_by_simple_mean,
           scalar.weigh_at_current_values]
        readings: [R12]
      family_weight:
        label: {en: Weight, es: Ponderación}
        kind: number
        symbol: k
        unit: fraction
        optional: true
        formula:
          en: K / the sum of K over the company's monitored families.
          es: K / suma de K de las familias computables de la empresa.
        article: Circular 5/2019 art. 15.6 and annex
        operands: [weighing_om, families.weighing_om]
        readings: [R12]

  asset:
    label: {en: Asset, es: Instalación}
    table: asset_figures
    item: asset_id
    links:
      company: {level: company}
      row: {table: assets, match: s._file = i._file AND s._line = i._line}
      type: {table: law_installation_types, match: s.type_code = i.priced_type}
      price:
        table: law_investment_unit_values_all
        match: s.type_code = i.priced_type AND i.commissioning_year BETWEEN s.valid_from AND s.valid_to
      om_price: {table: law_om_unit_values, match: s.type_code = i.priced_type AND i.has_unit_om}
      rate: {table: law_rates_all, match: i.delay_factor IS NOT NULL AND i.commissioning_year BETWEEN s.valid_from AND s.valid_to}
      given_rate: {table: parameters, match: i.delay_factor IS NOT NULL AND s.name = 'trf_' || i.commissioning_year}
      life: {table: law_useful_lives, match: s._line = i.legal_life_line}
      band: {table: law_life_extension, match: i.years_past_life BETWEEN s.x_from AND s.x_to}
      renewal: {table: assets, match: s.company = i.company AND s.renews = i.asset_id AND s.kind = 'renewal'}
      earlier_aid:
        table: assets
        through: aid_turns
        match: t.company = i.company AND t.cap_holder = i.cap_holder AND t.turn < i.turn
          AND s._file = t._file AND s._line = t._line
      outage: {table: outages, match: s.company = i.company AND s.asset_id = i.asset_id}
      block_start: {table: law_constants, match: i.is_pre1998 AND s.name = 'valued_singly_from'}
      valuation_years:
        table: law_constants
        match: i.delay_factor IS NOT NULL AND s.name IN ('unit_values_from', 'circular_limits_from', 'audited_cost_from')
      delay: {table: law_constants, match: "i.delay_factor IS NOT NULL AND s.name IN ('data_lag_years', 'delay_year_days')"}
      om_delay_start: {table: law_constants, match: s.name = 'om_delay_from'}
      full_om: {table: law_constants, match: i.has_own_om AND s.name = 'full_om_years'}
    figures:
      days_in_service:
        label: {en: Days in service, es: Días en servicio}
        kind: number
        symbol: d
        unit: d
        formula:
          en: The days of n-2 from commissioning, included, to retirement, excluded.
          es: Días de n-2 desde la puesta en servicio, incluida, hasta la baja, excluida.
        article: Circular 5/2019 arts. 8.3 and 8.4
        operands: [row.commissioned_on, row.retired_on, scalar.count_retirement_day]
        readings: [R1]
      reference_value:
        label: {en: Reference value, es: Valor de referencia}
        symbol: REF
        optional: true
        formula:
          en: Unit value × size (a short line has its own value and a fixed term) × the kind's share; for an uprating, its value × MVA × km.
          es: Valor unitario × tamaño (una línea corta tiene su propio valor y un término fijo) × parte de la actuación; en un incremento de capacidad, su valor × MVA × km.
        article: Orden IET/2659/2015 annexes I to IV; Circular 5/2019 art. 7.2
        operands:
          [row.kind, row.type_code, row.length_km, row.bays, row.rated_power, price.unit_value, price.short_below_km,
           price.short_unit_value, price.short_fixed, price.first_circuit_share, price.second_circuit_share,
           price.reserve_bay_share, price.reserve_bay_equipment_share, price.uprating_value,
           scalar.plan_at_amended_unit_values]
        readings: [R2, R23]
      cost_overrun:
        label: {en: Cost above the reference value, es: Exceso sobre el valor de referencia}
        symbol: C − REF
        optional: true
        working: true
        formula:
          en: Audited cost − REF, where it passes the threshold's share of that cost.
          es: Valor auditado − REF, si supera la parte de ese valor que marca el umbral.
        article: Circular 5/2019 art. 7.3
        operands: [row.audited_cost, reference_value, scalar.technical_audit_threshold]
        readings: [R3]
      admitted_cost:
        label: {en: Admitted cost, es: Coste admitido}
        symbol: B
        optional: true
        working: true
        formula:
          en: The mean of the audited cost and REF, or the singularity request, within the limits. With neither, and for assets from 2024, the audited cost.
          es: Media del valor auditado y REF, o la solicitud de singularidad, dentro de los límites. Sin ellos, y en las instalaciones desde 2024, el valor auditado.
        article: Circular 5/2019 arts. 7.2 to 7.5 and 9.9
        operands:
          [row.audited_cost, row.request_value, reference_value, cost_overrun, valuation_years.name,
           valuation_years.number, scalar.cost_limit, scalar.singular_limit, scalar.technical_audit_threshold,
           scalar.audit_limit_replaces_mean, scalar.singular_takes_both_limits, scalar.singular_takes_neither_limit]
        readings: [R3, R4, R5]
      aid_cap_left:
        label: {en: Cap left for the aid margin, es: Tope disponible para el margen de las ayudas}
        optional: true
        working: true
        formula:
          en: The installation's cap, less the margins of its earlier rows, by date of commissioning and then by code.
          es: Tope de la instalación, menos los márgenes de sus filas anteriores, por fecha de puesta en servicio y después por código.
        article: Circular 5/2019 arts. 7.2 and 9.9
        operands:
          [row.installation, row.commissioned_on, earlier_aid.national_aid, earlier_aid.eu_aid, scalar.aid_margin,
           scalar.aid_margin_cap, scalar.share_aid_cap_pro_rata, scalar.one_aid_cap_per_company]
        readings: [R18]
      deducted_aid:
        label: {en: Aid deducted, es: Ayudas descontadas}
        symbol: AY
        optional: true
        working: true
        formula:
          en: All aid less a margin on the EU's (on all of it for assets from 2024). For assets from 2018 the margin stops at the cap left.
          es: Todas las ayudas menos un margen sobre las europeas (sobre todas en las instalaciones desde 2024). En las instalaciones desde 2018 el margen no supera el tope disponible.
        article: Circular 5/2019 art. 7.2
        operands:
          [row.national_aid, row.eu_aid, valuation_years.name, valuation_years.number, scalar.aid_margin, aid_cap_left]
        readings: [R3]
      delay_years:
        label: {en: Delay, es: Tiempo de retardo}
        kind: number
        symbol: tr
        unit: años
        optional: true
        working: true
        formula:
          en: The days from commissioning to 1 January of the first year paid / 365, to 2 decimals.
          es: Días desde la puesta en servicio hasta el 1 de enero del primer año retribuido / 365, con 2 decimales.
        article: Circular 5/2019 art. 7.2
        operands: [row.commissioned_on, delay.name, delay.number, scalar.delay_by_mean_year, scalar.delay_by_30_360]
        readings: [R1]
      commissioning_rate:
        label: {en: Rate of the year of commissioning, es: Tasa del año de puesta en servicio}
        kind: number
        symbol: TRF(y)
        unit: fraction
        optional: true
        working: true
        formula:
          en: That year's rate, unless a parameter replaces it.
          es: La tasa de ese año, salvo que un parámetro la sustituya.
        article: Circular 5/2019 art. 7.2
        operands: [row.commissioned_on, rate.trf, rate.status, given_rate.value]
        readings: [R17]
      delay_factor:
        label: {en: Investment delay factor, es: Factor de retardo de la inversión}
        kind: number
        symbol: FRRI
        optional: true
        formula: {en: "(1 + TRF(y)) ^ tr.", es: "(1 + TRF(y)) ^ tr."}
        article: Circular 5/2019 art. 7.2
        operands: [commissioning_rate, delay_years]
      investment_value:
        label: {en: Investment value, es: Valor de la inversión}
        symbol: VI
        formula:
          en: 0 if ceded or older than 1998; else the value recognised; else (B × (1 − third parties' share) − AY) × FRRI, and at least 0.
          es: 0 si es cedida o anterior a 1998; si no, el valor reconocido; si no, (B × (1 − parte de terceros) − AY) × FRRI, y como mínimo 0.
        article: Circular 5/2019 arts. 6.1, 7.2, 7.7 and 14
        operands:
          [row.commissioned_on, row.recognised_value, row.incorporated, row.third_party_share, block_start.name,
           block_start.number, admitted_cost, deducted_aid, delay_factor]
      life_years:
        label: {en: Regulatory life, es: Vida útil regulatoria}
        kind: number
        symbol: VU
        unit: años
        working: true
        formula:
          en: As given, or else the legal life of its kind, or else the general one.
          es: La aportada o, si no, la legal de su tipo de actuación o, si no, la general.
        article: Circular 5/2019 art. 6.1
        operands: [row.useful_life, life.years, scalar.default_life, scalar.shorter_lives_from_amendment]
        readings: [R20]
      years_left:
        label: {en: Years left, es: Vida residual}
        kind: number
        symbol: m
        unit: años
        working: true
        formula: {en: VU − the years from that of commissioning to n-2., es: VU − años desde el de puesta en servicio hasta n-2.}
        article: Circular 5/2019 art. 6.1
        operands: [life_years, row.commissioned_on]
      depreciation:
        label: {en: Depreciation, es: Amortización}
        symbol: A
        formula: {en: VI / VU while m ≥ 1; then 0., es: "VI / VU mientras m ≥ 1; después, 0."}
        article: Circular 5/2019 arts. 6.1 and 10.1
        operands: [investment_value, life_years, years_left, scalar.drop_investment_on_retirement]
        readings: [R6]
      financial_return:
        label: {en: Financial return, es: Retribución financiera}
        symbol: RF
        formula: {en: VI × m / VU × TRF(n) while m ≥ 1; then 0., es: "VI × m / VU × TRF(n) mientras m ≥ 1; después, 0."}
        article: Circular 5/2019 arts. 6.1 and 10.1
        operands:
          [investment_value, life_years, years_left, company.financial_rate, scalar.drop_investment_on_retirement]
        readings: [R6]
      physical_units:
        label: {en: Physical units, es: Unidades físicas}
        kind: number
        symbol: UF
        optional: true
        working: true
        formula:
          en: Its km, bays or power; × its circuits for a standard line.
          es: Sus km, posiciones o potencia; × sus circuitos en una línea estándar.
        article: Circular 5/2019 art. 8.1
        operands: [row.kind, row.length_km, row.bays, row.rated_power, type.unit, type.circuits]
        readings: [R2, R5]
      yearly_om:
        label: {en: O&M of a full year, es: O&M de un año completo}
        symbol: OMA
        optional: true
        working: true
        formula:
          en: Unit value × UF; or the asset's own O&M, within the limit above its request.
          es: Valor unitario × UF; o el O&M propio de la instalación, dentro del límite sobre su solicitud.
        article: Circular 5/2019 arts. 8.1 and 9.10
        operands: [physical_units, om_price.unit_value, row.om_base, row.om_request, scalar.singular_limit]
        readings: [R4, R5]
      applied_beta:
        label: {en: Coefficient on own O&M, es: Coeficiente del O&M propio}
        kind: number
        symbol: β
        optional: true
        working: true
        formula:
          en: 1 in the first year paid (the first two, from 2026); then as given.
          es: 1 el primer año retribuido (los dos primeros, desde 2026); después, el aportado.
        article: Circular 5/2019 art. 9.10
        operands: [row.beta, row.commissioned_on, full_om.name, full_om.number]
      om_delay_factor:
        label: {en: O&M delay factor, es: Factor de retardo de O&M}
        kind: number
        symbol: FRROM
        working: true
        formula: {en: 1 + TRF(n) for assets from 2011; else 1., es: "1 + TRF(n) en las instalaciones desde 2011; si no, 1."}
        article: Circular 5/2019 art. 8.1
        operands: [row.commissioned_on, om_delay_start.name, om_delay_start.number, company.financial_rate]
      om:
        label: {en: O&M, es: O&M}
        symbol: OM
        formula:
          en: OMA × FRROM × d / the days of n-2, × β for own O&M; 0 for a kind with no O&M.
          es: OMA × FRROM × d / días de n-2, × β en el O&M propio; 0 si la actuación no tiene O&M.
        article: Circular 5/2019 arts. 8.1, 8.3, 8.4 and 9.10
        operands: [row.kind, yearly_om, applied_beta, om_delay_factor, days_in_service]
        readings: [R5]
      years_past_life:
        label: {en: Years past its life, es: Años de extensión de vida útil}
        kind: number
        symbol: x
        optional: true
        working: true
        formula:
          en: n − E for an asset in the pre-1998 block; else 1 − m.
          es: n − E si forma parte del conjunto anterior a 1998; si no, 1 − m.
        article: Circular 5/2019 art. 10.4
        operands:
          [years_left, company.block_last_year, block_start.name, block_start.number, scalar.extend_life_by_own_age,
           scalar.delay_life_extension]
        readings: [R7, R9]
      extension_rate:
        label: {en: Life-extension coefficient, es: Coeficiente de extensión de vida útil}
        kind: number
        symbol: μ
        optional: true
        working: true
        formula:
          en: The band's base + its step × (x − its offset), and at most 1.
          es: Base del tramo + su incremento × (x − sus años previos), y como máximo 1.
        article: Circular 5/2019 art. 10.4
        operands: [years_past_life, band.base, band.step, band.x_offset]
      life_extension:
        label: {en: Life extension, es: Extensión de vida útil}
        symbol: EVU
        formula:
          en: μ × OM for an asset with unit O&M that is past its life and not renewed; else 0.
          es: μ × OM si tiene O&M unitario, ha agotado su vida útil y no se ha renovado; si no, 0.
        article: Circular 5/2019 art. 10.4
        operands:
          [extension_rate, om, years_left, renewal.renews, renewal.commissioned_on, scalar.extend_life_by_own_age,
           scalar.theta_in_life_extension]
        readings: [R9]
      asset_remuneration:
        label: {en: Remuneration before θ, es: Retribución antes de θ}
        symbol: Ri
        working: true
        formula: {en: A + RF + OM + EVU., es: A + RF + OM + EVU.}
        article: Circular 5/2019 art. 5.2
        operands: [depreciation, financial_return, om, life_extension]
      unavailable_hours:
        label: {en: Unavailable hours, es: Horas de indisponibilidad}
        kind: number
        symbol: t
        unit: h
        optional: true
        formula:
          en: The hours of its days in service that fall in any outage not excluded.
          es: Horas de sus días en servicio que caen en alguna indisponibilidad no excluida.
        article: Circular 5/2019 art. 15.5
        operands: [outage.started_at, outage.ended_at, outage.excluded, days_in_service, type.in_availability]
        readings: [R13]
      plan_value:
        label: {en: Value for the plan, es: Valor a efectos del plan}
        symbol: P
        optional: true
        working: true
        formula:
          en: REF, or else the project's value or the audited cost, × (1 − third parties' share), less all aid but the capped margin on the EU's.
          es: REF o, si no, el valor del proyecto o el auditado, × (1 − parte de terceros), menos las ayudas salvo el margen, con tope, sobre las europeas.
        article: Circular 5/2019 art. 12.2
        operands:
          [reference_value, row.project_value, row.audited_cost, row.third_party_share, row.national_aid, row.eu_aid,
           row.installation, earlier_aid.eu_aid, scalar.aid_margin, scalar.aid_margin_cap]
        readings: [R14]
      plan_earnings:
        label: {en: Remuneration open to the cut, es: Retribución sujeta a minoración}
        symbol: Wi
        optional: true
        working: true
        formula: {en: "A + RF + OM, with θ on unit O&M.", es: "A + RF + OM, con θ sobre el O&M unitario."}
        article: Circular 5/2019 art. 12.3
        operands: [depreciation, financial_return, om, company.theta]
        readings: [R14]

  pooled:
    label: {en: Block or adjustment, es: Conjunto o ajuste}
    table: pooled_investment
    item: item
    links:
      company: {level: company}
      row: {table: companies, match: s.company = i.company}
      life:
        table: law_constants
        match: s.name = CASE i.item WHEN 'pre1998' THEN 'block_life_years' ELSE 'adjustment_life_years' END
      closing:
        table: law_constants
        match: s.name LIKE '%half_period_end' AND i.item = 'adjustment_' || s.number
    figures:
      investment_value:
        label: {en: Investment value, es: Valor de la inversión}
        symbol: VI
        formula:
          en: As given for the pre-1998 block or the half-period adjustment.
          es: El aportado para el conjunto anterior a 1998 o el ajuste del semiperiodo.
        article: Circular 5/2019 arts. 6.1.a and 7 bis
        operands: [row.pre1998_value, row.half_period_adjustment_2026, row.half_period_adjustment_2029]
      life_years:
        label: {en: Regulatory life, es: Vida útil regulatoria}
        kind: number
        symbol: VU
        unit: años
        working: true
        formula: {en: As the law fixes it., es: La que fija la norma.}
        article: Circular 5/2019 arts. 6.1.a and 7 bis.4
        operands: [life.name, life.number]
      years_left:
        label: {en: Years left, es: Vida residual}
        kind: number
        symbol: m
        unit: años
        working: true
        formula:
          en: E + 1 − n for the block, and at least 0; for an adjustment, VU − the years from the end of its half period to n-2.
          es: E + 1 − n en el conjunto, y como mínimo 0; en un ajuste, VU − años desde el fin de su semiperiodo hasta n-2.
        article: Circular 5/2019 arts. 6.1.a and 7 bis.4
        operands: [company.block_last_year, life_years, closing.name, closing.number]
        readings: [R7, R21]
      depreciation:
        label: {en: Depreciation, es: Amortización}
        symbol: A
        formula: {en: VI / VU while m ≥ 1; then 0., es: "VI / VU mientras m ≥ 1; después, 0."}
        article: Circular 5/2019 arts. 6.1.a and 7 bis.4
        operands: [investment_value, life_years, years_left]
      financial_return:
        label: {en: Financial return, es: Retribución financiera}
        symbol: RF
        formula: {en: VI × m / VU × TRF(n) while m ≥ 1; then 0., es: "VI × m / VU × TRF(n) mientras m ≥ 1; después, 0."}
        article: Circular 5/2019 arts. 6.1.a and 7 bis.4
        operands: [investment_value, life_years, years_left, company.financial_rate]

readings:
  R1:
    question:
      en: How are days counted?
      es: ¿Cómo se cuentan los días?
    article: Circular 5/2019 arts. 7.2, 8.3 and 8.4
    reconstructed: true
    text:
      en: The circular has no day count. An asset is in service on its commissioning day and not on its retirement day, and the delay takes years of 365 days.
      es: La circular no fija el cómputo de días. Cuenta el día de puesta en servicio y no el de baja, y el retardo se mide en años de 365 días.
    alternatives:
      - text:
          en: The day of retirement counts as a day in service.
          es: El día de la baja cuenta como día en servicio.
        set: {count_retirement_day: "true"}
      - text:
          en: The delay takes years of 365.25 days.
          es: El retardo se mide en años de 365,25 días.
        set: {delay_by_mean_year: "true"}
      - text:
          en: The delay takes months of 30 days and years of 360.
          es: El retardo se mide en meses de 30 días y años de 360.
        set: {delay_by_30_360: "true"}
  R2:
    question:
      en: How do the unit values apply?
      es: ¿Cómo se aplican los valores unitarios?
    article: Orden IET/2659/2015 annexes I to IV
    reconstructed: true
    text:
      en: "Investment values go by km of route and O&M values by km of circuit. Whether a line is short depends on its row's length. The 2015 values are not indexed. Two apparent misprints are mended: the islands' short 132 kV cable is taken as Al 1200, and a mobile bay listed twice at 220 kV is taken once at 400 kV."
      es: "Los valores de inversión van por km de traza y los de O&M por km de circuito. Que una línea sea corta depende de la longitud de su fila. Los valores de 2015 no se actualizan. Se salvan dos erratas aparentes: el cable corto insular de 132 kV se toma como Al 1200, y una posición móvil repetida en 220 kV se toma una vez como de 400 kV."
  R3:
    question:
      en: How does the limit above the reference value apply?
      es: ¿Cómo se aplica el límite sobre el valor de referencia?
    article: Circular 5/2019 arts. 6.1.b and 7.3
    text:
      en: Assets of 2015-2017 follow RD 1047/2013, with no limit above the reference value and no cap on the aid margin. From 2018, art. 7.3 is a ceiling on the mean and does not replace it.
      es: Las instalaciones de 2015-2017 siguen el RD 1047/2013, sin límite sobre el valor de referencia ni tope al margen de las ayudas. Desde 2018, el art. 7.3 es un techo de la media y no la sustituye.
    alternatives:
      - text:
          en: An asset that owes a technical audit is valued at the limit, even where the mean is lower.
          es: Una instalación que requiere auditoría técnica se valora en el límite, aunque la media sea menor.
        set: {audit_limit_replaces_mean: "true"}
  R4:
    question:
      en: Which limits apply to a singular asset?
      es: ¿Qué límites se aplican a una instalación singular?
    article: Circular 5/2019 art. 9.9
    reconstructed: true
    text:
      en: The 25 % of art. 9 is read as 125 % of the request, before third parties, aid and delay. Art. 7.4 applies to singular assets, and art. 7.3 does not.
      es: El 25 % del art. 9 se entiende como el 125 % de la solicitud, antes de terceros, ayudas y retardo. A las singulares se les aplica el art. 7.4, y no el 7.3.
    alternatives:
      - text:
          en: A singular asset also takes the limit of art. 7.3, on its request.
          es: A una instalación singular se le aplica también el límite del art. 7.3, sobre su solicitud.
        set: {singular_takes_both_limits: "true"}
      - text:
          en: A singular asset is free of the limit above its audited cost.
          es: A una instalación singular no se le aplica el límite sobre su valor auditado.
        set: {singular_takes_neither_limit: "true"}
  R5:
    question:
      en: How are works with no unit value of their own paid?
      es: ¿Cómo se retribuyen las actuaciones sin valor unitario propio?
    article: Circular 5/2019 arts. 7.5, 8.1 and 10.2
    reconstructed: true
    text:
      en: A renewal is valued at its audited cost. Renewals, upratings and empty bays earn no O&M, and novel equipment only what is given for it. A single strung circuit takes the double-circuit O&M value.
      es: Una renovación se valora por su coste auditado. Renovaciones, incrementos de capacidad y posiciones de reserva no cobran O&M, y los equipos sin valor unitario solo el aportado. Un circuito tendido solo toma el valor de O&M del doble circuito.
    alternatives:
      - text:
          en: A single strung circuit takes the single-circuit O&M value until the second is strung.
          es: Un circuito tendido solo toma el valor de O&M del simple circuito hasta que se tiende el segundo.
        unpriced:
          en: The inventory does not say which circuits share towers.
          es: El inventario no indica qué circuitos comparten apoyos.
  R6:
    question:
      en: Does an asset retired during the data year earn its investment remuneration?
      es: ¿Cobra retribución a la inversión una instalación dada de baja en el año n-2?
    article: Circular 5/2019 arts. 6.1 and 8.3
    text:
      en: An asset retired during n-2 keeps that year's whole investment remuneration, since art. 8.3 prorates only O&M.
      es: Una instalación dada de baja en n-2 conserva toda la retribución a la inversión de ese año, pues el art. 8.3 solo prorratea el O&M.
    alternatives:
      - text:
          en: An asset that is not in the year-end inventory earns no investment remuneration.
          es: Una instalación que no figura en el inventario de cierre no cobra retribución a la inversión.
        set: {drop_investment_on_retirement: "true"}
  R7:
    question:
      en: When do pre-1998 assets start their life extension?
      es: ¿Cuándo inician la extensión de vida útil las instalaciones anteriores a 1998?
    article: Circular 5/2019 arts. 6.1.a and 10.4; RD 1047/2013 transitional provision 3.3
    reconstructed: true
    text:
      en: The pre-1998 block runs down a year at a time from 2016. Its assets all begin their life extension when it is spent, whatever their age.
      es: El conjunto anterior a 1998 pierde un año de vida cada año desde 2016. Todas sus instalaciones inician la extensión de vida útil cuando se agota, sea cual sea su edad.
    alternatives:
      - text:
          en: Each pre-1998 asset starts its life extension at the end of its own life.
          es: Cada instalación anterior a 1998 inicia la extensión al agotar su propia vida útil.
        set: {extend_life_by_own_age: "true"}
  R8:
    question:
      en: What is θ where the company does not give it?
      es: ¿Cuánto vale θ si la empresa no lo aporta?
    article: Circular 5/2019 art. 8.2
    when: is_theta_estimated
    reconstructed: true
    text:
      en: Where theta is not given, it is estimated by repricing the O&M of the year before the period. The estimate is off if assets retired since then are missing.
      es: Si no se aporta theta, se estima valorando de nuevo el O&M del año anterior al periodo. La estimación se desvía si faltan instalaciones dadas de baja desde entonces.
    alternatives:
      - text:
          en: The CNMC's own figure applies.
          es: Se aplica la cifra de la CNMC.
        unpriced:
          en: "That figure is an input: give theta in companies."
          es: "Esa cifra es un dato de entrada: indique theta en las empresas."
  R9:
    question:
      en: When does life extension start, and on what base?
      es: ¿Cuándo empieza la extensión de vida útil, y sobre qué base?
    article: Circular 5/2019 art. 10.4
    text:
      en: Life extension starts in the first year with no investment remuneration. Its base is unit O&M, prorated by days and without theta.
      es: La extensión de vida útil empieza el primer año sin retribución a la inversión. Su base es el O&M unitario, prorrateado por días y sin theta.
    alternatives:
      - text:
          en: Life extension starts one year later.
          es: La extensión de vida útil empieza un año después.
        set: {delay_life_extension: "true"}
      - text:
          en: The base of life extension includes θ.
          es: La base de la extensión de vida útil incluye θ.
        set: {theta_in_life_extension: "true"}
  R10:
    question:
      en: Is a family's unavailability a percentage?
      es: ¿Es un porcentaje la indisponibilidad de una familia?
    article: Circular 5/2019 art. 15.5.e
    reconstructed: true
    text:
      en: The unavailability of art. 15.5.e is multiplied by 100, as that of art. 15.5.c is, before it is taken from 100.
      es: La indisponibilidad del art. 15.5.e se multiplica por 100, como la del art. 15.5.c, antes de restarla de 100.
    alternatives:
      - text:
          en: Unavailability is taken as the printed fraction, so the index never falls under 99.
          es: La indisponibilidad se toma como el tanto por uno publicado, con lo que el índice nunca baja de 99.
        set: {unscaled_unavailability: "true"}
  R11:
    question:
      en: What are the sign and the bounds of the availability incentive?
      es: ¿Qué signo y qué límites tiene el incentivo de disponibilidad?
    article: Circular 5/2019 arts. 15.3 and 15.7
    when: NOT is_amended
    reconstructed: true
    text:
      en: Availability under the minimum is always a penalty. The caps of art. 15.3 are shares of all O&M, without life extension. With a short history, the indices given are averaged.
      es: Una disponibilidad inferior a la mínima siempre penaliza. Los topes del art. 15.3 se aplican a todo el O&M, sin la extensión de vida útil. Con un histórico incompleto se promedian los índices aportados.
  R12:
    question:
      en: How are the families weighted in the availability index?
      es: ¿Cómo se ponderan las familias en el índice de disponibilidad?
    article: Circular 5/2019 art. 15.6 and annex
    text:
      en: Bays and assets with no unit value have no weight. A family weighs its physical units at the O&M unit values of n-2.
      es: Las posiciones y las instalaciones sin valor unitario no ponderan. Cada familia pondera sus unidades físicas con los valores unitarios de O&M de n-2.
    alternatives:
      - text:
          en: A family takes the simple mean of its assets' unit values.
          es: Cada familia toma la media simple de los valores unitarios de sus instalaciones.
        set: {weigh_by_simple_mean: "true"}
      - text:
          en: The weights take the unit values of year n.
          es: La ponderación toma los valores unitarios del año n.
        set: {weigh_at_current_values: "true"}
  R13:
    question:
      en: Which hours of outage count?
      es: ¿Qué horas de indisponibilidad computan?
    article: Circular 5/2019 art. 15.5
    text:
      en: Overlapping outages count once. An outage takes out the whole asset, and no cause excuses it unless it is marked as excluded.
      es: Las indisponibilidades solapadas computan una vez. Afectan a toda la instalación, y ninguna causa las excusa salvo que consten como excluidas.
  R14:
    question:
      en: Which assets make up the investment above the plan?
      es: ¿Qué instalaciones forman la inversión que excede del plan?
    article: Circular 5/2019 arts. 12.2 and 12.3
    reconstructed: true
    text:
      en: An excess of exactly 25 % takes the middle cut. The excess is spread over all the year's new assets, for year n only. Incorporated assets are outside the plan.
      es: Un exceso de justo el 25 % lleva la minoración media. El exceso se reparte entre todas las instalaciones nuevas del año, y solo en el año n. Las incorporadas quedan fuera del plan.
    alternatives:
      - text:
          en: The excess is the last assets commissioned.
          es: El exceso lo forman las últimas instalaciones puestas en servicio.
        set: {cut_last_assets: "true"}
      - text:
          en: Incorporated assets count in the volume of investment.
          es: Las instalaciones incorporadas cuentan en el volumen de inversión.
        set: {plan_counts_incorporated: "true"}
  R15:
    question:
      en: Does the resolution on optical fibre end the deduction of half of all other income?
      es: ¿Pone fin la resolución sobre fibra óptica al descuento de la mitad de los demás ingresos?
    article: Circular 5/2019 art. 18 and transitional provision
    text:
      en: The CNMC's resolutions of 2024 (BOE-A-2024-14387) deal with optical fibre alone, according to a secondary source, and their amount is an input. Half of the income from every other use is still deducted.
      es: Las resoluciones de la CNMC de 2024 (BOE-A-2024-14387) tratan solo de la fibra óptica, según una fuente secundaria, y su importe es un dato de entrada. De los ingresos por cualquier otro uso se sigue descontando la mitad.
    alternatives:
      - text:
          en: An adjustment by resolution ends the deduction for every other use.
          es: El ajuste por resolución pone fin al descuento por cualquier otro uso.
        set: {resolution_covers_all_income: "true"}
  R16:
    question:
      en: On what amount is the prudence penalty taken?
      es: ¿Sobre qué importe se calcula la penalización de prudencia?
    article: Circular 5/2019 art. 19.2
    text:
      en: The prudence penalty is taken on the remuneration of art. 5.2, before other deductions. From 2026 the formula's shape is assumed and the user gives its rate.
      es: La penalización de prudencia se calcula sobre la retribución del art. 5.2, antes de otras minoraciones. Desde 2026 se supone la misma fórmula y el usuario aporta su tipo.
    alternatives:
      - text:
          en: The prudence penalty is taken after the other deductions.
          es: La penalización de prudencia se calcula tras las demás minoraciones.
        set: {prudence_after_deductions: "true"}
  R17:
    question:
      en: What are the rates of return of 2020 and before?
      es: ¿Cuáles son las tasas de retribución de 2020 y anteriores?
    article: Circular 5/2019 additional provision 4; Circular 2/2019
    text:
      en: The rate of 2020 is the 6.0033 % of additional provision 4. That of 2015-2019 (6.503 %) comes from a secondary source.
      es: La tasa de 2020 es el 6,0033 % de la disposición adicional cuarta. La de 2015-2019 (6,503 %) procede de una fuente secundaria.
    alternatives:
      - text:
          en: The rate of 2020 is the 6.003 % of Circular 2/2019.
          es: La tasa de 2020 es el 6,003 % de la Circular 2/2019.
        set: {trf_2020: "0.06003"}
      - text:
          en: The rate of 2015-2019 is 6.5033 %.
          es: La tasa de 2015-2019 es el 6,5033 %.
        set: {trf_2015: "0.065033", trf_2016: "0.065033", trf_2017: "0.065033", trf_2018: "0.065033", trf_2019: "0.065033"}
  R18:
    question:
      en: How is the cap on the aid margin shared?
      es: ¿Cómo se reparte el tope al margen de las ayudas?
    article: Circular 5/2019 arts. 7.2, 9.9 and 12.2.d
    text:
      en: Each installation has one cap, however many rows describe it. They use it oldest first, so a later phase never changes a value already fixed.
      es: Cada instalación tiene un solo tope, aunque se describa en varias filas. Estas lo consumen por antigüedad, de modo que una fase posterior nunca altera un valor ya fijado.
    alternatives:
      - text:
          en: An installation's rows share its cap pro rata.
          es: Las filas de una instalación se reparten su tope a prorrata.
        set: {share_aid_cap_pro_rata: "true"}
      - text:
          en: There is one cap on the aid margin for the whole company.
          es: Hay un solo tope al margen de las ayudas para toda la empresa.
        set: {one_aid_cap_per_company: "true"}
  R19:
    question:
      en: How do the quality incentive and the work in progress enter the total?
      es: ¿Cómo entran en el total el incentivo de calidad y la obra en curso?
    article: Circular 5/2019 art. 5.2, as amended
    when: is_amended
    reconstructed: true
    text:
      en: The formulas of Circular 7/2025 are not implemented. The user supplies both amounts, and they are added to the other terms.
      es: Las fórmulas de la Circular 7/2025 no están implementadas. El usuario aporta ambos importes, que se suman a los demás términos.
  R20:
    question:
      en: Which assets take the shorter lives?
      es: ¿A qué instalaciones se aplican las vidas útiles más cortas?
    article: Circular 5/2019 art. 6.1, as amended
    when: is_amended
    text:
      en: The shorter lives of the amended art. 6.1 apply to assets from 2024, and a hybrid STATCOM counts as a STATCOM.
      es: Las vidas útiles más cortas del art. 6.1 modificado se aplican a las instalaciones desde 2024, y un STATCOM híbrido cuenta como STATCOM.
    alternatives:
      - text:
          en: The shorter lives apply only to assets from 2026.
          es: Las vidas útiles más cortas solo se aplican a las instalaciones desde 2026.
        set: {shorter_lives_from_amendment: "true"}
        years: [2026, 2031]
  R21:
    question:
      en: When are the half-period adjustments first paid?
      es: ¿Cuándo se pagan por primera vez los ajustes de semiperiodo?
    article: Circular 5/2019 arts. 6.1.d and 7 bis, as amended
    when: is_amended
    text:
      en: Half periods end in 2026 and 2029, so their adjustments are first paid in 2028 and 2031.
      es: Los semiperiodos terminan en 2026 y 2029, así que sus ajustes se pagan por primera vez en 2028 y 2031.
  R22:
    question:
      en: What part of the year is paid on account each month?
      es: ¿Qué parte del año se paga a cuenta cada mes?
    article: RD 2017/1997 annex I.11.2
    when: NOT run.annual
    reconstructed: true
    text:
      en: RD 2017/1997 pays a proportional part on account without naming the key; a twelfth a month is used.
      es: El RD 2017/1997 paga a cuenta una parte proporcional sin decir cómo; se usa una doceava parte por mes.
    alternatives:
      - text:
          en: Payments on account go by days.
          es: Los pagos a cuenta se calculan por días.
        set: {pay_on_account_by_days: "true"}
  R23:
    question:
      en: Which unit values measure the investment of 2024 and 2025?
      es: ¿Con qué valores unitarios se mide la inversión de 2024 y 2025?
    article: Circular 5/2019 art. 12.2
    when: is_amended
    text:
      en: Assets of 2024 and 2025 count towards the plan at the unit values in force when they were built.
      es: Las instalaciones de 2024 y 2025 computan en el plan con los valores unitarios vigentes cuando se construyeron.
    alternatives:
      - text:
          en: Assets of 2024 and 2025 take the unit values of Circular 7/2025.
          es: Las instalaciones de 2024 y 2025 toman los valores unitarios de la Circular 7/2025.
        set: {plan_at_amended_unit_values: "true"}
        years: [2026, 2031]
