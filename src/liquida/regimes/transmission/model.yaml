# The law again, as spreadsheet formulas. It is live from each asset's and each outage's own row.

legal_defaults: |
  SELECT 'trf_' || year AS name, trf AS value, source
  FROM (SELECT unnest(range(valid_from, valid_to + 1)) AS year, trf, source FROM law_rates_all)

pack:
  tables:
    companies: {own: company = $company, holders: [company]}
    assets: {own: company = $company}
    outages: {own: company = $company}

sheets:
  company:
    title: {en: Company, es: Empresa}
    level: company
    table: companies
    single: true
    rows: |
      SELECT c.* RENAME (theta AS given_theta, quality_incentive AS given_quality, work_in_progress AS given_work),
          run.year AS settled_year, run.last_month
      FROM companies AS c, run WHERE company = $company
    keys: [settled_year]
    inputs:
      [last_month, pre1998_value, pre1998_residual_life, given_theta, availability_n3, availability_n4, availability_n5,
       plan_limit, plan_exceeded_previous_year, other_activities_adjustment, other_activities_income,
       other_activities_uncovered_income, igr, group_igr, prudence_exempt, given_quality, given_work,
       half_period_adjustment_2026, half_period_adjustment_2029]
    formulas:
      data_year: settled_year - data_lag_years
      year_opens: DATE(data_year, 1, 1)
      year_closes: DATE(data_year + 1, 1, 1)
      retirement_day: IF(count_retirement_day, 1, 0)
      theta_year_opens: DATE(period_first_year - 1 - data_lag_years, 1, 1)
      theta_year_closes: DATE(period_first_year - data_lag_years, 1, 1)
      financial_rate: scalars.value[MATCH("trf_" & settled_year, scalars.name)]
      data_year_rate: scalars.value[MATCH("trf_" & data_year, scalars.name)]
      theta_rate: scalars.value[MATCH("trf_" & period_first_year - 1, scalars.name)]
      block_last_year: IF(pre1998_value = "", "", block_base_year + pre1998_residual_life)
      investment_total: >
        ROUND(SUM(assets.depreciation) + SUM(assets.financial_return)
        + SUM(pooled.depreciation) + SUM(pooled.financial_return), 2)
      om_at_old_values: IF(given_theta = "", SUM(assets.old_om), "")
      om_at_new_values: IF(given_theta = "", SUM(assets.new_om), "")
      theta: >
        IF(given_theta <> "", given_theta,
        IF(om_at_new_values = 0, 0, ROUND(alpha * (om_at_old_values - om_at_new_values) / om_at_new_values, 10)))
      om_total: ROUND(SUM(families.family_om) + SUMIFS(assets.om, assets.physical_units = 0), 2)
      life_extension_total: ROUND(SUM(assets.life_extension), 2)
      monitored_om: SUM(families.weighing_om)
      availability_index: IF(monitored_om > 0, SUM(families.weighted_availability), "")
      availability_minimum: >
        IF(AND(settled_year < amended_from, monitored_om > 0, COUNT(availability_n3, availability_n4, availability_n5) > 0),
        SUM(availability_n3, availability_n4, availability_n5) / COUNT(availability_n3, availability_n4, availability_n5), "")
      availability_score: >
        IF(availability_minimum = "", 0, MAX(-1, MIN(1, (availability_index - availability_minimum)
        / MAX(availability_target - availability_minimum, availability_denominator_floor))))
      availability_incentive: >
        ROUND(om_total * availability_score * IF(availability_score > 0, availability_bonus_cap, availability_penalty_cap), 2)
      quality_incentive: IF(settled_year < amended_from, 0, N(given_quality))
      work_in_progress: IF(settled_year < amended_from, 0, N(given_work))
      gross_remuneration: >
        ROUND(investment_total + om_total + life_extension_total + availability_incentive + quality_incentive + work_in_progress, 2)
      plan_volume: ROUND(SUM(assets.plan_value) * (1 + data_year_rate) ^ plan_delay_years, 2)
      plan_cut: >
        IF(OR(plan_limit = "", plan_volume <= plan_limit), 0,
        IF(ROUND(plan_volume - plan_limit * (1 + plan_threshold_high), 5) > 0, plan_cut_high,
        IF(ROUND(plan_volume - plan_limit * (1 + plan_threshold_low), 5) >= 0, plan_cut_mid,
        IF(plan_exceeded_previous_year, plan_cut_low, 0))))
      plan_remuneration: SUM(assets.plan_earnings)
      plan_excess: IF(plan_cut = 0, 0, SUM(assets.plan_value) * (plan_volume - plan_limit) / plan_volume)
      plan_reduction: >
        IF(plan_cut = 0, 0, -ROUND(plan_cut
        * IF(cut_last_assets, SUM(assets.excess_earnings), (plan_volume - plan_limit) * plan_remuneration / plan_volume), 2))
      other_activities: >
        -IF(other_activities_adjustment = "", ROUND(other_activities_share * other_activities_income, 2),
        other_activities_adjustment + IF(resolution_covers_all_income, 0, ROUND(other_activities_share * other_activities_uncovered_income, 2)))
      prudence_penalty: >
        IF(OR(settled_year < prudence_from, igr >= prudence_threshold, AND(group_igr <> "", group_igr >= prudence_threshold),
        prudence_exempt), 0, -ROUND(prudence_rate * (1 - igr)
        * (gross_remuneration + IF(prudence_after_deductions, plan_reduction + other_activities, 0)), 2))
      annual_total: ROUND(gross_remuneration + plan_reduction + other_activities + prudence_penalty, 2)
      total: >
        ROUND(IF(pay_on_account_by_days, annual_total * (DATE(settled_year, last_month + 1, 1) - DATE(settled_year, 1, 1))
        / (DATE(settled_year + 1, 1, 1) - DATE(settled_year, 1, 1)), annual_total * last_month / 12), 2)
      not_yet_due: ROUND(total - annual_total, 2)
    labels:
      settled_year: ["Year settled, n", "Ejercicio liquidado, n"]
      last_month: [Months settled, Meses liquidados]
      given_theta: ["θ as set for the period; if empty, it is estimated", "θ fijado para el periodo; si falta, se estima"]
      given_quality: ["Quality incentive supplied, from 2026", "Incentivo de calidad aportado, desde 2026", "", money]
      given_work: ["Work in progress supplied, from 2026", "Obra en curso aportada, desde 2026", "", money]
      data_year: ["Year of the data, n-2", "Año de los datos, n-2", Circular 5/2019 art. 5.2]
      year_opens: [First day of n-2, Primer día de n-2, Circular 5/2019 art. 8.3, date]
      year_closes: [First day after n-2, Primer día tras n-2, Circular 5/2019 art. 8.3, date]
      retirement_day: [1 if the day of retirement is paid, 1 si se retribuye el día de la baja, Circular 5/2019 art. 8.3]
      theta_year_opens: [First day of the year that θ reprices, Primer día del año que revalora θ, Circular 5/2019 art. 8.2, date]
      theta_year_closes: [First day after that year, Primer día tras ese año, Circular 5/2019 art. 8.2, date]
      data_year_rate: [Financial rate of n-2, Tasa de retribución financiera de n-2, Circular 5/2019 art. 12.2]
      theta_rate: [Financial rate of the year before the period, Tasa del año anterior al periodo, Circular 5/2019 art. 8.2]
      plan_excess: ["The excess, before the delay factor", "El exceso, antes del factor de retardo", Circular 5/2019 art. 12.3, money]
      monitored_om: [O&M that weighs all the families, O&M que pondera todas las familias, Circular 5/2019 art. 15.6, money]

  assets:
    title: {en: Assets, es: Instalaciones}
    level: asset
    table: assets
    rows: |
      SELECT *, (installation, CASE WHEN installation IS NULL THEN asset_id END) AS whole,
          row_number() OVER (ORDER BY asset_id) AS place
      FROM assets WHERE company = $company ORDER BY installation, asset_id
    links:
      parts: {sheet: assets, by: {whole: whole}}
      outages: {sheet: outages, by: {asset_id: asset_id}}
      renewals: {sheet: renewals, by: {renews: asset_id}}
    keys: [asset_id, installation, place]
    inputs:
      [kind, type_code, voltage_kv, length_km, bays, rated_power, commissioned_on, retired_on, incorporated, recognised_value,
       audited_cost, third_party_share, national_aid, eu_aid, useful_life, request_value, project_value, om_base, om_request, beta]
    formulas:
      built: YEAR(commissioned_on)
      closed_on: IF(retired_on = "", year_closes, MIN(retired_on + retirement_day, year_closes))
      days_in_service: MAX(0, closed_on - MAX(commissioned_on, year_opens))
      type_row: >
        IF(OR(kind = "no_unit_value", kind = "singular", kind = "dispatch", kind = "renewal"), 0, MATCH(type_code, types.type_code))
      size: >
        IF(type_row = 0, 0, IF(types.unit[type_row] = "km", length_km, IF(types.unit[type_row] = "bay", bays, rated_power)))
      physical_units: >
        IF(OR(type_row = 0, kind = "reserve_bay", kind = "uprating"), 0,
        size * IF(kind = "standard", types.counted_circuits[type_row], 1))
      family: >
        IF(physical_units = 0, "",
        IF(types.family[type_row] = "", types.asset_class[type_row] & "_" & voltage_kv, types.family[type_row]))
      price_year: IF(AND(plan_at_amended_unit_values, built >= audited_cost_from), MAX(built, amended_from), built)
      price_row: >
        IF(OR(type_row = 0, built < unit_values_from, days_in_service = 0), 0,
        SUMIFS(prices.place, prices.type_code = type_code, prices.valid_from <= price_year, prices.valid_to >= price_year))
      reference_value: >
        IF(price_row = 0, 0, ROUND(IF(kind = "uprating", prices.uprating_value[price_row] * rated_power * length_km,
        IF(size < prices.short_below_km[price_row], prices.short_unit_value[price_row] * size + prices.short_fixed[price_row],
        prices.unit_value[price_row] * size) * IF(kind = "standard", 1,
        IF(kind = "first_circuit", prices.first_circuit_share[price_row],
        IF(kind = "second_circuit", prices.second_circuit_share[price_row],
        IF(kind = "reserve_bay", prices.reserve_bay_share[price_row], prices.reserve_bay_equipment_share[price_row]))))), 2))
      admitted_cost: >
        IF(OR(days_in_service = 0, built < valued_singly_from, third_party_share = 1, recognised_value <> ""), "",
        IF(built >= audited_cost_from, audited_cost,
        IF(type_row > 0,
        IF(AND(built >= circular_limits_from, ROUND(audited_cost - reference_value - technical_audit_threshold * audited_cost, 5) > 0),
        MIN((1 + cost_limit) * reference_value, IF(audit_limit_replaces_mean, (1 + cost_limit) * reference_value, (audited_cost + reference_value) / 2)),
        MIN((1 + cost_limit) * audited_cost, (audited_cost + reference_value) / 2)),
        IF(AND(OR(kind = "singular", kind = "dispatch"), request_value <> ""),
        MIN((audited_cost + request_value) / 2, (1 + singular_limit) * request_value,
        IF(AND(singular_takes_both_limits, ROUND(audited_cost - request_value - technical_audit_threshold * audited_cost, 5) > 0),
        (1 + cost_limit) * request_value,
        IF(singular_takes_neither_limit, (1 + singular_limit) * request_value, (1 + cost_limit) * audited_cost))),
        audited_cost))))
      turn: IF(AND(built >= circular_limits_from, third_party_share < 1), commissioned_on * 1000000 + place, 0)
      margin: aid_margin * (eu_aid + IF(built >= audited_cost_from, national_aid, 0))
      deducted_aid: >
        national_aid + eu_aid - IF(turn * margin = 0, margin, MIN(margin, IF(share_aid_cap_pro_rata,
        aid_margin_cap * margin / IF(one_aid_cap_per_company, SUMIFS(assets.margin, assets.turn > 0), SUMIFS(parts.margin, parts.turn > 0)),
        MAX(0, aid_margin_cap - IF(one_aid_cap_per_company, SUMIFS(assets.margin, assets.turn > 0, assets.turn < turn),
        SUMIFS(parts.margin, parts.turn > 0, parts.turn < turn))))))
      delay_factor: >
        IF(admitted_cost = "", "", (1 + scalars.value[MATCH("trf_" & built, scalars.name)])
        ^ ROUND(IF(delay_by_30_360, data_lag_years - (30 * (MONTH(commissioned_on) - 1) + MIN(DAY(commissioned_on), 30) - 1) / 360,
        (DATE(built + data_lag_years, 1, 1) - commissioned_on) / (delay_year_days + IF(delay_by_mean_year, 0.25, 0))), 2))
      investment_value: >
        IF(OR(days_in_service = 0, built < valued_singly_from, third_party_share = 1), 0,
        IF(admitted_cost = "", recognised_value,
        ROUND(MAX(0, admitted_cost * (1 - third_party_share) - deducted_aid) * delay_factor, 2)))
      life_row: >
        MAX(MAXIFS(lives.place, lives.fits = kind & "/" & type_code, lives.first_year <= built),
        MAXIFS(lives.place, lives.fits = kind & "/", lives.first_year <= built))
      life_years: IF(useful_life <> "", useful_life, IF(life_row = 0, default_life, lives.years[life_row]))
      years_left: life_years - (data_year - built)
      years_paid: IF(AND(drop_investment_on_retirement, retired_on <> "", retired_on + retirement_day < year_closes), 0, years_left)
      depreciation: IF(years_paid < 1, 0, ROUND(investment_value / life_years, 2))
      financial_return: IF(years_paid < 1, 0, ROUND(investment_value * years_paid * financial_rate / life_years, 2))
      om: >
        ROUND(IF(type_row > 0, types.om_now[type_row] * physical_units, IF(kind = "renewal", 0,
        IF(om_request = "", om_base, MIN(N(om_base), (1 + singular_limit) * om_request)) * IF(data_year - built < full_om_years, 1, beta)))
        * IF(built >= om_delay_from, 1 + financial_rate, 1) * days_in_service / (year_closes - year_opens), 2)
      years_past_life: >
        IF(OR(physical_units = 0, COUNTIFS(renewals.built <= data_year) > 0), 0,
        MAX(0, IF(AND(built < valued_singly_from, block_last_year <> "", NOT(extend_life_by_own_age)),
        settled_year - N(block_last_year), 1 - years_left) - IF(delay_life_extension, 1, 0)))
      extension_rate: >
        IF(years_past_life = 0, 0, MIN(1, SUMIFS(bands.at_zero, bands.x_from <= years_past_life, bands.x_to >= years_past_life)
        + years_past_life * SUMIFS(bands.step, bands.x_from <= years_past_life, bands.x_to >= years_past_life)))
      life_extension: ROUND(extension_rate * om * IF(theta_in_life_extension, 1 + theta, 1), 2)
      asset_remuneration: depreciation + financial_return + om + life_extension
      weighing_value: IF(physical_units * days_in_service = 0, 0, types.om_weighing[type_row])
      weighing_om: weighing_value * physical_units
      unavailable_hours: IF(weighing_om = 0, "", SUM(outages.added_seconds) / 3600)
      power_hours: IF(weighing_om = 0, 0, rated_power * 24 * days_in_service)
      power_hours_lost: rated_power * N(unavailable_hours)
      theta_weight: >
        physical_units * MAX(0, MIN(closed_on, theta_year_closes) - MAX(commissioned_on, theta_year_opens))
        * IF(built >= om_delay_from, 1 + theta_rate, 1)
      old_om: IF(theta_weight = 0, 0, theta_weight * types.om_old[type_row])
      new_om: IF(theta_weight = 0, 0, theta_weight * types.om_new[type_row])
      plan_value: >
        IF(OR(built <> data_year, third_party_share = 1, AND(incorporated, NOT(plan_counts_incorporated))), "", IF(type_row > 0, reference_value,
        IF(AND(OR(kind = "singular", kind = "dispatch"), project_value <> ""), project_value, audited_cost)) * (1 - third_party_share)
        - national_aid - eu_aid + IF(eu_aid = 0, 0, MIN(aid_margin * eu_aid, IF(share_aid_cap_pro_rata,
        aid_margin_cap * eu_aid / IF(one_aid_cap_per_company, SUMIFS(assets.eu_aid, assets.turn > 0), SUMIFS(parts.eu_aid, parts.turn > 0)),
        MAX(0, aid_margin_cap - aid_margin * IF(one_aid_cap_per_company, SUMIFS(assets.eu_aid, assets.turn > 0, assets.turn < turn),
        SUMIFS(parts.eu_aid, parts.turn > 0, parts.turn < turn)))))))
      plan_earnings: IF(plan_value = "", "", depreciation + financial_return + om * IF(physical_units > 0, 1 + theta, 1))
      excess_earnings: >
        IF(AND(cut_last_assets, N(plan_value) > 0),
        plan_earnings * MAX(0, MIN(1, (plan_excess - SUMIFS(assets.plan_value, assets.turn > turn, assets.plan_value > 0)) / plan_value)), 0)
    checked: [asset_remuneration]
    labels:
      installation: [Part of the installation, Parte de la instalación]
      place: [Order by identifier, Orden por identificador]
      built: [Year of commissioning, Año de puesta en servicio, Circular 5/2019 art. 6.1]
      closed_on: [First day that no longer counts, Primer día que ya no computa, Circular 5/2019 art. 8.3, date]
      price_year: [Year of its unit values, Año de sus valores unitarios, Orden IET/2659/2015 annexes I to IV]
      excess_earnings: ["Its pay within the excess, if that is the newest assets", "Su retribución dentro del exceso, si este son las últimas instalaciones", Circular 5/2019 art. 12.3, money]
      type_row: [Row of its type; 0 if it has no unit value, Fila de su tipo; 0 si no tiene valor unitario, Circular 7/2019 annex I]
      size: ["Size, in its type's unit", "Tamaño, en la unidad de su tipo", Orden IET/2659/2015 annexes I to IV]
      family: [Family, Familia, Circular 5/2019 art. 8.2]
      price_row: [Row of its investment values, Fila de sus valores de inversión, Orden IET/2659/2015 annexes I to IV]
      turn: [Its turn at the cap on the aid margin, Su turno en el tope del margen de ayudas, Circular 5/2019 art. 7.2]
      margin: ["Margin on aid, before the cap", "Margen de las ayudas, antes del tope", Circular 5/2019 art. 7.2, money]
      years_paid: [Years left that are paid, Años restantes que se retribuyen, Circular 5/2019 art. 6.1]
      life_row: [Row of its legal life; 0 for the general one, Fila de su vida legal; 0 si es la general, Circular 5/2019 art. 6.1]
      weighing_value: ["Unit O&M that weighs it, if monitored", "O&M unitario que la pondera, si computa", Circular 5/2019 art. 15.6, money]
      weighing_om: [O&M that weighs its availability, O&M que pondera su disponibilidad, Circular 5/2019 art. 15.6, money]
      power_hours: &power_hours [Power × hours in service, Potencia × horas en servicio, Circular 5/2019 art. 15.5]
      power_hours_lost: &power_hours_lost [Power × hours unavailable, Potencia × horas indisponible, Circular 5/2019 art. 15.5]
      theta_weight: [Weight in the estimate of θ, Peso en la estimación de θ, Circular 5/2019 art. 8.2]
      old_om: [That weight at the old unit value, Ese peso al valor unitario anterior, Circular 5/2019 art. 8.2]
      new_om: [That weight at the new unit value, Ese peso al valor unitario nuevo, Circular 5/2019 art. 8.2]

  pooled:
    title: {en: Block and adjustments, es: Conjunto y ajustes}
    level: pooled
    rows: SELECT unnest(['pre1998', 'adjustment_2026', 'adjustment_2029']) AS item
    keys: [item]
    formulas:
      closing_year: IF(item = "pre1998", "", IF(item = "adjustment_2026", first_half_period_end, second_half_period_end))
      investment_value: >
        IF(item = "pre1998", IF(settled_year < amended_from, N(pre1998_value), 0), IF(closing_year > data_year, 0,
        IF(item = "adjustment_2026", N(half_period_adjustment_2026), N(half_period_adjustment_2029))))
      life_years: IF(item = "pre1998", block_life_years, adjustment_life_years)
      years_left: IF(item = "pre1998", MAX(0, N(block_last_year) + 1 - settled_year), life_years - (data_year - closing_year))
      depreciation: IF(years_left < 1, 0, ROUND(investment_value / life_years, 2))
      financial_return: IF(years_left < 1, 0, ROUND(investment_value * years_left * financial_rate / life_years, 2))
    checked: [depreciation, financial_return]
    labels:
      closing_year: [Last year of the half period, Último año del semiperiodo, Circular 5/2019 art. 7 bis]

  families:
    title: {en: Families, es: Familias}
    level: family
    rows: |
      SELECT DISTINCT coalesce(family, asset_class || '_' || number) AS family
      FROM law_installation_types, law_constants WHERE name IN ('lower_machine_kv', 'upper_machine_kv') ORDER BY 1
    keys: [family]
    formulas:
      family_om_before_theta: ROUND(SUMIFS(assets.om, assets.family = family), 2)
      family_om: ROUND(family_om_before_theta * (1 + theta), 2)
      power_hours: SUMIFS(assets.power_hours, assets.family = family)
      power_hours_lost: SUMIFS(assets.power_hours_lost, assets.family = family)
      family_availability: IF(power_hours = 0, "", 100 - IF(unscaled_unavailability, 1, 100) * power_hours_lost / power_hours)
      weighing_om: >
        IF(AND(weigh_by_simple_mean, power_hours > 0), SUMIFS(assets.weighing_value, assets.family = family)
        * SUMIFS(assets.physical_units, assets.family = family, assets.weighing_om > 0) / COUNTIFS(assets.family = family, assets.weighing_om > 0),
        SUMIFS(assets.weighing_om, assets.family = family))
      family_weight: IF(weighing_om = 0, "", weighing_om / monitored_om)
      weighted_availability: N(family_availability) * N(family_weight)
    checked: [family_om]
    labels:
      power_hours: *power_hours
      power_hours_lost: *power_hours_lost
      weighted_availability: [Availability × weight, Disponibilidad × peso, Circular 5/2019 art. 15.6]

  outages:
    title: {en: Outages, es: Indisponibilidades}
    table: outages
    rows: |
      SELECT *, row_number() OVER (PARTITION BY asset_id ORDER BY started_at, _file, _line) AS place
      FROM outages WHERE company = $company ORDER BY asset_id, place
    links:
      asset: {sheet: assets, by: {asset_id: asset_id}}
      same: {sheet: outages, by: {asset_id: asset_id}}
    keys: [asset_id, place]
    inputs: [started_at, ended_at, excluded]
    formulas:
      out_from: ROUND((MAX(started_at, asset.commissioned_on, year_opens) - year_opens) * 86400, 0)
      out_until: IF(excluded, 0, ROUND((MIN(ended_at, asset.closed_on) - year_opens) * 86400, 0))
      turn: out_from * 100000 + place
      added_seconds: MAX(0, out_until - MAX(out_from, MAXIFS(same.out_until, same.turn < turn)))
    labels:
      place: [No., N.º]
      out_from: [Second of n-2 at which it starts to count, Segundo de n-2 en que empieza a contar, Circular 5/2019 art. 15.5]
      out_until: [Second at which it stops, Segundo en que deja de contar, Circular 5/2019 art. 15.5]
      turn: [Order among the asset's outages, Orden entre las de la instalación, Circular 5/2019 art. 15.5]
      added_seconds: [Seconds that no earlier outage covers, Segundos que no cubre otra anterior, Circular 5/2019 art. 15.5]

  renewals:
    title: {en: Renewals, es: Renovaciones}
    table: assets
    rows: SELECT renews, asset_id FROM assets WHERE company = $company AND kind = 'renewal' ORDER BY ALL
    links:
      asset: {sheet: assets, by: {asset_id: asset_id}}
    keys: [renews, asset_id]
    formulas:
      built: IF(asset.kind = "renewal", asset.built, "")
    labels:
      built: [Year of the renewal, Año de la renovación, Circular 5/2019 art. 10.4]

  types:
    title: {en: Installation types, es: Instalaciones tipo}
    table: law_installation_types
    rows: FROM law_installation_types ORDER BY type_code
    keys: [type_code, asset_class, family, unit, source]
    inputs: [circuits, in_availability]
    formulas:
      counted_circuits: IF(unit = "km", circuits, 1)
      om_now: >
        SUMIFS(om_values.unit_value, om_values.type_code = type_code, om_values.valid_from <= settled_year, om_values.valid_to >= settled_year)
      om_weighing: >
        IF(in_availability, IF(weigh_at_current_values, om_now, SUMIFS(om_values.unit_value, om_values.type_code = type_code,
        om_values.valid_from <= data_year, om_values.valid_to >= data_year)), 0)
      om_old: >
        SUMIFS(om_values.unit_value, om_values.type_code = type_code,
        om_values.valid_from < period_first_year, om_values.valid_to >= period_first_year - 1)
      om_new: >
        SUMIFS(om_values.unit_value, om_values.type_code = type_code,
        om_values.valid_from <= period_first_year, om_values.valid_to >= period_first_year)
    labels:
      asset_class: [Class, Clase]
      unit: [Unit of size, Unidad de tamaño]
      circuits: [Circuits, Circuitos]
      in_availability: [Counts in the availability index, Computa en el índice de disponibilidad]
      counted_circuits: [Circuits that earn O&M, Circuitos que devengan O&M, Circular 7/2019 annex II]
      om_now: [Unit O&M in n, O&M unitario en n, Circular 5/2019 art. 8.1, money]
      om_weighing: ["Unit O&M in n-2, if monitored", "O&M unitario en n-2, si computa", Circular 5/2019 art. 15.6, money]
      om_old: [Unit O&M before the period, O&M unitario anterior al periodo, Circular 5/2019 art. 8.2, money]
      om_new: [Unit O&M in the period, O&M unitario del periodo, Circular 5/2019 art. 8.2, money]

  prices:
    title: {en: Investment unit values, es: Valores de inversión}
    table: law_investment_unit_values
    rows: SELECT *, row_number() OVER (ORDER BY type_code, valid_from) AS place FROM law_investment_unit_values_all ORDER BY place
    keys: [type_code, place, valid_from, valid_to, source]
    inputs:
      [unit_value, short_below_km, short_unit_value, short_fixed, first_circuit_share, second_circuit_share, uprating_value,
       reserve_bay_share, reserve_bay_equipment_share]
    labels:
      place: &row [Row, Fila]

  om_values:
    title: {en: O&M unit values, es: Valores de O&M}
    table: law_om_unit_values
    rows: FROM law_om_unit_values_all ORDER BY type_code, valid_from
    keys: [type_code, valid_from, valid_to, source]
    inputs: [unit_value]

  lives:
    title: {en: Useful lives, es: Vidas útiles}
    table: law_useful_lives
    # Where several fit, the one for the type, and then the latest, prevails.
    rows: |
      SELECT *, row_number() OVER (ORDER BY type_code NULLS FIRST, commissioned_from NULLS FIRST, kind) AS place
      FROM law_useful_lives ORDER BY place
    keys: [place, kind, type_code, source]
    inputs: [commissioned_from, years]
    formulas:
      fits: kind & "/" & type_code
      first_year: IF(commissioned_from = "", 0, IF(shorter_lives_from_amendment, MAX(commissioned_from, amended_from), commissioned_from))
    labels:
      place: *row
      kind: [Kind of work, Tipo de actuación]
      commissioned_from: [Commissioned from, En servicio desde]
      fits: [Kind and type, Actuación y tipo, Circular 5/2019 art. 6.1]
      first_year: [First year that it fits, Primer año al que se aplica, Circular 5/2019 art. 6.1]

  bands:
    title: {en: Life extension, es: Extensión de vida útil}
    table: law_life_extension
    rows: FROM law_life_extension ORDER BY x_from
    keys: [source]
    inputs: [x_from, x_to, base, step, x_offset]
    formulas:
      at_zero: base - step * x_offset
    labels:
      x_from: [From this year past the life, Desde este año tras la vida útil]
      x_to: [To this year, Hasta este año]
      at_zero: [The band's line at year 0, Recta del tramo en el año 0, Circular 5/2019 art. 10.4]

  constants:
    title: {en: Constants, es: Constantes}
    table: law_constants
    rows: FROM law_constants ORDER BY _file, _line
    named: [number]
    keys: [name, source]
    inputs: [number]
