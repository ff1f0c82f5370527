# The law again, as spreadsheet formulas. A party's own costs are live, and the rest of the system is given.

given:
  - en: The hourly balance enters as each unit's sums and mean price, and as the party's demand.
    es: El balance horario entra como las sumas y el precio medio de cada instalación, y como la demanda propia.
  - en: "A subsystem's total rests on the others' data. These are taken as given: its energy exchanges; the producers' pay; the rest of the system's demand, costs, revenue and weight in β; and the cents that close each sum on zero. A change to your own figures moves none of them, so it shows only its direct effect. A producer's pay rests on its own data alone."
    es: "El total de un subsistema depende de los datos de los demás. Se toman como dados: sus intercambios de energía; la retribución de las empresas productoras; la demanda, los costes, los ingresos y el peso en β del resto del sistema; y los céntimos que cuadran cada suma. Un cambio en sus propias cifras no mueve ninguno de ellos, así que solo muestra su efecto directo. La retribución de una empresa productora depende solo de sus datos."
  - en: Who pays whom, and late interest, are no part of the total. They are in the report.
    es: Los pagos entre partes y los intereses de demora no forman parte del total. Figuran en el informe.

outside_total: [late_interest_spread_pct, payment_days, interest_day_basis, balance_tolerance_mwh]

pack:
  settles_alone: false
  own_names: SELECT company AS name FROM members WHERE party = $company
  tables:
    units: &own_unit {own: unit_id IN (SELECT unit_id FROM unit_shares WHERE party = $company)}
    dispatch: *own_unit
    unit_owners: {<<: *own_unit, holders: [company]}
    demand: {own: subsystem = $company}
    legacy: {own: subsystem = $company}
    producers: {own: producer = $company}
    distribution: &own_member {own: company IN (SELECT company FROM members WHERE party = $company)}
    market: *own_member
    payments: {own: "$company IN (debtor, creditor)", holders: [debtor, creditor]}
    composition: {own: party = $company}
    law_composition_all: {own: party = $company}

sheets:
  party:
    title: {en: Total, es: Total}
    level: company
    single: true
    rows: SELECT year AS settled_year, run.last_month, market_month AS market_months FROM period, run
    keys: [settled_year, last_month, market_months]
    given_rests_on: [scale_shares_to_whole]
    formulas:
      whole_year: IF(prorate_by_days, DATE(settled_year + 1, 1, 1) - DATE(settled_year, 1, 1), 12)
      elapsed: IF(prorate_by_days, DATE(settled_year, last_month + 1, 1) - DATE(settled_year, 1, 1), last_month)
      market_elapsed: IF(prorate_by_days, DATE(settled_year, market_months + 1, 1) - DATE(settled_year, 1, 1), market_months)
      investment_cost: ROUND(SUM(units.investment_cost), 2)
      fixed_om_cost: ROUND(SUM(units.fixed_om_cost), 2)
      variable_om_cost: ROUND(SUM(units.variable_om_cost), 2)
      fuel_cost: ROUND(SUM(units.fuel_cost), 2)
      total: ROUND(subsystem.net + producer.pay, 2)
    labels:
      settled_year: [Year settled, Ejercicio liquidado]
      whole_year: ["Length of the year, in months or days", "Duración del año, en meses o días", Orden 19/2/1988 I.5.6]
      elapsed: [Part of it that costs cover, Parte que cubren los costes, Orden 19/2/1988 I.5.6]
      market_elapsed: [Part of it that market results cover, Parte que cubren los resultados de mercado, Orden 19/2/1988 I.5.7]
      last_month: [Months of costs, Meses de costes]
      market_months: [Months of market results, Meses de resultados de mercado]

  subsystem:
    title: {en: Subsystem, es: Subsistema}
    level: company
    single: true
    rows: |
      WITH rest AS (
          SELECT
              sum(demand_mwh) AS rest_demand_mwh, sum(generation_fixed_cost) AS rest_fixed_cost,
              sum(generation_variable_cost) AS rest_variable_cost, sum(distribution_cost) AS rest_distribution_cost,
              sum(market_revenue) AS rest_revenue, sum(standardised_demand_mwh) AS rest_standardised_mwh,
              fsum(demand_mwh * pow(system_fixed_cost / system_demand_mwh + generation_variable_cost / demand_mwh, power) ORDER BY company)
                  AS rest_weight
          FROM party_totals, (SELECT if(bool_or(name = 'beta_is_product' AND value = 'true'), 1, -1) AS power FROM scalar_values)
          WHERE role = 'subsystem' AND company <> $company
      )
      SELECT
          t.demand_mwh, t.exchange_sales, t.exchange_purchases, rest.*,
          (SELECT sum(d.demand_mwh::DECIMAL(38, 6) * hours) FROM demand AS d
           WHERE subsystem = $company AND month(date) <= t.market_month) AS market_demand_mwh,
          lg.generation_pta AS earlier_generation, lm.market_pta AS earlier_market,
          t.generation_compensation_new - g.amount AS generation_residue,
          t.market_compensation_new - m.amount AS market_residue,
          t.generation_compensation - round(w * t.generation_compensation_new + (1 - w) * coalesce(earlier_generation, 0), 2)
              AS generation_blend_residue,
          t.market_compensation - round(w * t.market_compensation_new + (1 - w) * coalesce(earlier_market, 0), 2)
              AS market_blend_residue
      FROM party_totals AS t
      JOIN generation_formula AS g ON g.subsystem = t.company
      JOIN market_formula AS m ON m.subsystem = t.company
      LEFT JOIN legacy AS lg ON lg.subsystem = t.company AND lg.month = t.last_month
      LEFT JOIN legacy AS lm ON lm.subsystem = t.company AND lm.month = t.market_month
      CROSS JOIN rest
      CROSS JOIN (SELECT new_method_weight::DECIMAL(38, 6) AS w FROM scalars)
      WHERE t.company = $company
    inputs: [earlier_generation, earlier_market]
    given:
      [demand_mwh, market_demand_mwh, exchange_sales, exchange_purchases, rest_demand_mwh, rest_fixed_cost, rest_variable_cost, rest_weight,
       rest_distribution_cost, rest_revenue, rest_standardised_mwh, generation_residue, market_residue,
       generation_blend_residue, market_blend_residue]
    given_rests_on:
      [autogenerator_fixed_share, policy_weight, cost_per_policy_pta, cost_per_kw_pta, working_capital_rate,
       working_capital_factor, structure_cost_pta_kwh, prorate_by_days, beta_is_product, market_on_actual_demand,
       share_producers_hourly, sell_slice_of_every_lot, resell_at_first_price, only_sellers_resell,
       lots_bear_output_om_only, lots_bear_whole_price]
    formulas:
      system_demand_mwh: demand_mwh + rest_demand_mwh
      autogenerator_cost: ROUND(SUM(units.autogenerator_cost), 2)
      autogenerator_fixed_cost: ROUND(autogenerator_fixed_share * autogenerator_cost, 2)
      producer_fixed_charge: ROUND(SUM(charges.producer_fixed_charge), 2)
      producer_variable_charge: ROUND(SUM(charges.producer_variable_charge), 2)
      generation_fixed_cost: ROUND(investment_cost + fixed_om_cost + producer_fixed_charge + autogenerator_fixed_cost, 2)
      generation_variable_cost: >
        ROUND(fuel_cost + variable_om_cost + producer_variable_charge + autogenerator_cost - autogenerator_fixed_cost
        - exchange_sales + exchange_purchases, 2)
      system_fixed_cost: generation_fixed_cost + rest_fixed_cost
      system_variable_cost: generation_variable_cost + rest_variable_cost
      reference_cost_pta_kwh: (system_fixed_cost / system_demand_mwh + generation_variable_cost / demand_mwh) / 1000
      own_weight: demand_mwh * (1000 * reference_cost_pta_kwh) ^ IF(beta_is_product, 1, -1)
      beta_pct: 100 * own_weight / (own_weight + rest_weight)
      generation_compensation_new: >
        ROUND(generation_fixed_cost - (system_fixed_cost + system_variable_cost) * demand_mwh / system_demand_mwh
        + (generation_variable_cost + beta_pct / 100 * generation_margin * system_variable_cost) / (1 + generation_margin), 2)
        + generation_residue
      generation_compensation: >
        ROUND(new_method_weight * generation_compensation_new + (1 - new_method_weight) * earlier_generation, 2) + generation_blend_residue
      distribution_cost: ROUND(market_elapsed * SUM(members.distribution_pta) / whole_year, 2)
      market_revenue: ROUND(SUM(members.revenue_pta), 2)
      standardised_demand_mwh: IF(market_on_actual_demand, market_demand_mwh, SUM(members.standardised_mwh))
      market_compensation_new: >
        IF(market_months = 0, 0, ROUND(distribution_cost - market_revenue
        - (distribution_cost + rest_distribution_cost - market_revenue - rest_revenue)
        * standardised_demand_mwh / (standardised_demand_mwh + rest_standardised_mwh), 2) + market_residue)
      market_compensation: >
        ROUND(new_method_weight * market_compensation_new + (1 - new_method_weight) * earlier_market, 2) + market_blend_residue
      compensation: generation_compensation + market_compensation
      balance: compensation + exchange_sales - exchange_purchases
      net: balance - producer_fixed_charge - producer_variable_charge
    labels:
      earlier_generation: [Generation compensation by the earlier method, Compensación por generación con el método anterior, Orden 19/2/1988 transitional provision, money]
      earlier_market: [Market compensation by the earlier method, Compensación por mercado con el método anterior, Orden 19/2/1988 transitional provision, money]
      market_demand_mwh: [Actual demand of the market months (MWh), Demanda real de los meses de mercado (MWh), Orden 19/2/1988 I.5.7]
      rest_demand_mwh: ["Rest of the system: demand (MWh)", "Resto del sistema: demanda (MWh)", Orden 19/2/1988 I.3.5]
      rest_fixed_cost: ["Rest of the system: fixed generation cost", "Resto del sistema: coste fijo de generación", Orden 19/2/1988 I.3.7, money]
      rest_variable_cost: ["Rest of the system: variable generation cost", "Resto del sistema: coste variable de generación", Orden 19/2/1988 I.3.7, money]
      rest_weight: ["Rest of the system: weight in β", "Resto del sistema: peso en β", Orden 19/2/1988 I.3.8]
      rest_distribution_cost: ["Rest of the system: distribution cost", "Resto del sistema: coste de distribución", Orden 19/2/1988 I.4, money]
      rest_revenue: ["Rest of the system: revenue", "Resto del sistema: ingresos", Orden 19/2/1988 I.4, money]
      rest_standardised_mwh: ["Rest of the system: standardised demand (MWh)", "Resto del sistema: demanda estandarizada (MWh)", Orden 19/2/1988 I.4]
      generation_residue: [Cents that close the generation compensation, Céntimos que cuadran la compensación por generación, Orden 19/2/1988 I.3.8, money]
      market_residue: [Cents that close the market compensation, Céntimos que cuadran la compensación por mercado, Orden 19/2/1988 I.4, money]
      generation_blend_residue: [Cents that close the generation blend, Céntimos que cuadran la mezcla de generación, Orden 19/2/1988 transitional provision, money]
      market_blend_residue: [Cents that close the market blend, Céntimos que cuadran la mezcla de mercado, Orden 19/2/1988 transitional provision, money]
      own_weight: [Own weight in β, Peso propio en β, Orden 19/2/1988 I.3.8]
      net: [Balance less the producers' pay, Saldo menos el pago a las productoras, Orden 19/2/1988 I.5.9, money]

  producer:
    title: {en: Producer, es: Empresa productora}
    level: company
    table: producers
    single: true
    rows: SELECT p.* FROM producers AS p JOIN parties ON party = producer AND role = 'producer' WHERE producer = $company
    inputs: [previous_fixed_price_pta_kwh, previous_energy_mwh, previous_fixed_cost_pta, non_standard_cost_pta]
    formulas:
      yearly_fixed_cost: SUM(units.yearly_investment_cost) + SUM(members.investment_pta)
      fa: ROUND(elapsed / whole_year * 1000 * previous_fixed_price_pta_kwh * previous_energy_mwh * yearly_fixed_cost / previous_fixed_cost_pta, 2)
      distribution_operating_cost: ROUND(elapsed * SUM(members.operating_pta) / whole_year, 2)
      non_standard_cost: ROUND(elapsed * non_standard_cost_pta / whole_year, 2)
      commercial_cost: ROUND(elapsed * (1 - policy_weight) * 1000 * SUM(units.held_mw) * cost_per_kw_pta / whole_year, 2)
      fixed_operating_cost: fixed_om_cost + distribution_operating_cost + non_standard_cost + commercial_cost
      working_capital_fixed: ROUND((fa + fixed_operating_cost) * working_capital_rate * working_capital_factor, 2)
      va1: fixed_operating_cost + working_capital_fixed
      production_mwh: SUM(units.output_mwh)
      structure_cost: ROUND(1000 * structure_cost_pta_kwh * production_mwh, 2)
      running_cost: fuel_cost + variable_om_cost
      working_capital_variable: ROUND((running_cost + structure_cost) * working_capital_rate * working_capital_factor, 2)
      va2: running_cost + structure_cost + working_capital_variable
      pay: fa + va1 + va2
    labels:
      pay: [The producer's pay, Retribución de la empresa productora, Orden 19/2/1988 II.2 c, money]

  units:
    title: {en: Units, es: Instalaciones}
    level: unit
    table: units
    rows: |
      SELECT u.*, coalesce(COLUMNS(['energy_mwh', 'coupled_mwh', 'coupled_hours']), 0),
          coalesce(priced_energy_kpta / nullif(o.energy_mwh, 0), 0) AS mean_price
      FROM units AS u JOIN unit_shares USING (unit_id) LEFT JOIN unit_output AS o USING (unit_id)
      WHERE party = $company ORDER BY unit_id
    links:
      owners: {sheet: owners, by: {unit_id: unit_id}}
    keys: [unit_id, kind]
    inputs:
      [installed_mw, technical_minimum_mw, investment_cost_pta, fixed_om_pta_kw, coef_j, availability, variable_om_pta_kwh,
       coef_a, coef_b, coef_r]
    given: [energy_mwh, mean_price, coupled_mwh, coupled_hours]
    formulas:
      share: SUM(owners.held)
      held_mw: share * installed_mw
      output_mwh: share * energy_mwh
      yearly_investment_cost: share * investment_cost_pta
      investment_cost: ROUND(yearly_investment_cost * elapsed / whole_year, 2)
      fixed_om_cost: ROUND(held_mw * 1000 * fixed_om_pta_kw * (coef_j + (1 - coef_j) * availability) * elapsed / whole_year, 2)
      variable_om_cost: >
        IF(kind = "plant", ROUND(share * 1000 * variable_om_pta_kwh
        * (coef_a * (coupled_mwh + (coupled_mwh - technical_minimum_mw * coupled_hours) / coef_r) + coef_b * energy_mwh), 2), 0)
      fuel_cost: IF(kind = "plant", ROUND(1000 * mean_price * output_mwh, 2), 0)
      autogenerator_cost: IF(kind = "plant", 0, ROUND(1000 * mean_price * output_mwh, 2))
    checked: [investment_cost, fixed_om_cost, variable_om_cost, fuel_cost, autogenerator_cost]
    labels:
      energy_mwh: [Output of the whole unit (MWh), Generación de toda la instalación (MWh), Orden 19/2/1988 I.3.4]
      mean_price: [Mean fuel cost or purchase price (pta/kWh), Coste de combustible o precio de adquisición medio (pta/kWh), Orden 19/2/1988 I.3.4]
      coupled_mwh: [Coupled power × hours (MWh), Potencia acoplada × horas (MWh), Orden 19/2/1988 I.3.3]
      coupled_hours: [Hours coupled, Horas acoplada, Orden 19/2/1988 I.3.3]
      share: &share [Share held, Participación consolidada, Orden 19/2/1988 I.1]

  owners:
    title: {en: Shares in units, es: Participaciones}
    table: unit_owners
    rows: SELECT o.* FROM unit_owners AS o JOIN members USING (company) WHERE party = $company ORDER BY unit_id, company
    links:
      member: {sheet: members, by: {company: company}}
    keys: [unit_id, company]
    inputs: [share_pct]
    formulas:
      held: share_pct / 100 * member.member_pct / 100
    labels: {held: *share}

  members:
    title: {en: Companies, es: Empresas}
    table: distribution
    rows: |
      SELECT d.* EXCLUDE (company), m.company, 100 * m.share AS member_pct
      FROM members AS m LEFT JOIN distribution AS d ON d.company = m.company WHERE party = $company ORDER BY m.company
    links:
      market: {sheet: market, by: {company: company}}
    keys: [company]
    inputs: [member_pct, investment_cost_pta, operating_cost_pta, policies, billed_power_kw]
    formulas:
      investment_pta: investment_cost_pta * member_pct / 100
      operating_pta: operating_cost_pta * member_pct / 100
      distribution_pta: >
        investment_pta + operating_pta
        + (policy_weight * policies * cost_per_policy_pta + (1 - policy_weight) * billed_power_kw * cost_per_kw_pta) * member_pct / 100
      revenue_pta: SUMIFS(market.revenue_pta, market.month <= market_months) * member_pct / 100
      standardised_mwh: SUMIFS(market.standardised_demand_mwh, market.month <= market_months) * member_pct / 100
    labels:
      member_pct: [Its part in the group (%), Su parte en el grupo (%), Orden 19/2/1988 I.1]
      investment_pta: [Consolidated investment cost, Coste de inversión consolidado, Orden 19/2/1988 I.4, money]
      operating_pta: [Consolidated operating cost, Coste de explotación consolidado, Orden 19/2/1988 I.4, money]
      distribution_pta: [Consolidated distribution cost of a year, Coste anual de distribución consolidado, Orden 19/2/1988 I.4, money]
      revenue_pta: [Consolidated revenue, Ingresos consolidados, Orden 19/2/1988 I.5.7, money]
      standardised_mwh: [Consolidated standardised demand (MWh), Demanda estandarizada consolidada (MWh), Orden 19/2/1988 I.5.7]

  market:
    title: {en: Market, es: Mercado}
    table: market
    rows: SELECT k.* FROM market AS k JOIN members USING (company) WHERE party = $company ORDER BY company, month
    keys: [company, month]
    inputs: [revenue_pta, standardised_demand_mwh]

  charges:
    title: {en: Pay of the producers, es: Pago a las productoras}
    level: producer
    # The residue is the charge less its share rounded, which whole cents and MWh to six decimals give exactly.
    rows: |
      WITH shares AS (
          SELECT c.*, (demand_mwh * 1000000)::HUGEINT AS own, (system_demand_mwh * 1000000)::HUGEINT AS whole
          FROM producer_charges AS c JOIN demand_shares ON subsystem = company WHERE company = $company
      )
      SELECT producer, fixed_pay, variable_pay,
          producer_fixed_charge - ((2 * (fixed_pay * 100)::HUGEINT * own + whole) // (2 * whole))::DECIMAL(18, 0) * 0.01 AS fixed_residue,
          producer_variable_charge - ((2 * (variable_pay * 100)::HUGEINT * own + whole) // (2 * whole))::DECIMAL(18, 0) * 0.01 AS variable_residue
      FROM shares ORDER BY producer
    keys: [producer]
    holders: [producer]
    given: [fixed_pay, variable_pay, fixed_residue, variable_residue]
    formulas:
      producer_fixed_charge: ROUND(fixed_pay * demand_mwh / system_demand_mwh, 2) + fixed_residue
      producer_variable_charge: ROUND(variable_pay * demand_mwh / system_demand_mwh, 2) + variable_residue
    checked: [producer_fixed_charge, producer_variable_charge]
    labels:
      fixed_residue: [Cents that close the fixed part, Céntimos que cuadran la parte fija, Orden 19/2/1988 I.3.5, money]
      variable_residue: ["Cents that close the variable part, and any sharing by the hour", "Céntimos que cuadran la parte variable y, en su caso, el reparto horario", Orden 19/2/1988 I.3.5, money]
