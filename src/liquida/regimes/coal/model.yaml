# The law again, as spreadsheet formulas. It is live from the fuel records, the assets and the receipts.

given:
  - en: Hourly output and day-ahead prices enter as each unit's sums, with the date on which its plant reached the maximum volume. To change them, the volume or the start of programming, settle the inputs again.
    es: La producción horaria y los precios del mercado diario entran como sumas de cada grupo, con la fecha en que su central alcanzó el volumen máximo. Para cambiarlos, o cambiar el volumen o el inicio de programación, vuelva a liquidar los datos.

pack:
  tables:
    plants: &own_plant {own: plant IN (SELECT plant FROM owners WHERE company = $company)}
    units: *own_plant
    owners: {<<: *own_plant, holders: [company]}
    fuel_purchases: *own_plant
    assets: &own_unit {own: unit IN (SELECT unit FROM units JOIN owners USING (plant) WHERE company = $company)}
    receipts: *own_unit
    production:
      <<: *own_unit
      filler: |
        SELECT min(unit) AS unit, any_value(year_start) AS date, 1 AS hour, 0 AS net_mwh
        FROM units JOIN owners USING (plant), run WHERE company = $company
    fuel_consumption:
      <<: *own_unit
      filler: |
        SELECT min(unit) AS unit, any_value(year_start) AS date, 'auxiliary' AS fuel, 0 AS quantity, 10000 AS hhv_te
        FROM units JOIN owners USING (plant), run WHERE company = $company
    market_prices: {own: "true"}
    law_plant_list_all: *own_plant
    law_plant_values_all: *own_plant

sheets:
  company:
    title: {en: Company, es: Empresa}
    level: company
    single: true
    rows: SELECT year AS settled_year, last_month FROM run
    keys: [settled_year, last_month]
    given_rests_on:
      [mechanism_start_day, net_negative_hours, pay_whole_cutoff_day, stop_when_coal_runs_out, epc_from_programming_start]
    formulas:
      first_day: DATE(settled_year, 1, MAX(1, mechanism_start_day))
      last_day: DATE(settled_year, last_month + 1, 0)
      applied_share: MAX(0, last_day - first_day + 1) / (last_day - DATE(settled_year, 1, 0))
      api2_eur_t: api2_usd_t / usd_per_eur
      regulated_remuneration: ROUND(SUM(units.regulated_remuneration), 2)
      other_aid: ROUND(SUM(units.other_aid), 2)
      total: ROUND(regulated_remuneration - other_aid, 2)
      regulated_energy_market_value: ROUND(SUM(units.regulated_energy_market_value), 2)
      market_energy_value: ROUND(SUM(units.market_energy_value), 2)
      provisional_revenue: ROUND(SUM(units.provisional_revenue), 2)
      capacity_fund_charge: ROUND(total - regulated_energy_market_value, 2)
      adjustment: ROUND(total + market_energy_value - provisional_revenue, 2)
    labels:
      settled_year: [Year settled, Ejercicio liquidado]
      last_month: [Months settled, Meses liquidados]
      first_day: [The mechanism's first day, Primer día del mecanismo, Res. 2/8/2016 annex I.2, date]
      last_day: [Last day settled, Último día liquidado, Res. 2/8/2016 annex I.2, date]
      applied_share: [Part of the period under the mechanism, Parte del periodo con el mecanismo, Res. 2/8/2016 annex I.2]
      api2_eur_t: [API2 index (€/t), Índice API2 (€/t), Res. 2/8/2016 annex I.5]

  units:
    title: {en: Units, es: Grupos}
    level: unit
    table: units
    rows: |
      SELECT u.* RENAME (co2_cost_eur_mwh AS given_co2_eur_mwh), r.produced_mwh, r.epc_mwh, r.programmed_mwh, e.produced_eur,
          e.whole_hours_eur + e.crossing_eur * coalesce(c.crossing_weight, 0)::DOUBLE AS programmed_eur, e.provisional_eur,
          (SELECT sum(provisional_eur) / nullif(sum(provisional_mwh), 0) FROM production AS h, run
           WHERE h.unit = u.unit AND date <= run.period_end) AS provisional_price,
          (SELECT coalesce(sum(net_mwh), 0) FROM production AS h WHERE h.unit = u.unit AND net_mwh > 0) AS metered_mwh
      FROM units AS u
      JOIN owner_units AS r ON r.unit = u.unit AND r.company = $company
      JOIN unit_energies AS e ON e.unit = u.unit
      JOIN cutoffs AS c ON c.plant = u.plant
      ORDER BY u.plant, u.unit
    links:
      site: {sheet: plants, by: {plant: plant}}
      burnt: {sheet: burnt, by: {unit: unit}}
      assets: {sheet: assets, by: {unit: unit}}
      receipts: {sheet: receipts, by: {unit: unit}}
      others: {sheet: others, by: {unit: unit}}
    keys: [unit, plant]
    inputs: [net_power_mw, desulphurisation, emissions_t, given_co2_eur_mwh]
    given: [produced_mwh, epc_mwh, programmed_mwh, metered_mwh, produced_eur, programmed_eur, provisional_eur, provisional_price]
    formulas:
      coal_coverage: >
        IF(SUM(burnt.programmed_coal_t) * site.eligible_coal_t = 0, 0,
        IF(stop_when_coal_runs_out, 1, MIN(1, site.eligible_coal_t / site.domestic_coal_burnt_t))
        * IF(regulate_domestic_share_only, SUMIFS(burnt.heat_te, burnt.fuel = "domestic_coal") / SUM(burnt.heat_te), 1))
      epr_mwh: coal_coverage * programmed_mwh
      fixed_om_rate_eur_mw: >
        IF(AND(desulphurisation, desulphurisation_replaces_fixed_om), 0, IF(site.igcc, fixed_om_igcc_eur_mw, fixed_om_eur_mw))
        + IF(desulphurisation, fixed_om_desulphurisation_eur_mw, 0)
      fixed_om_eur: fixed_om_rate_eur_mw * net_power_mw * last_month / 12
      depreciation_eur: SUM(assets.yearly_depreciation_eur) * last_month / 12
      financial_return_eur: SUM(assets.opening_net_value_eur) * (bond_yield_10y + return_spread) * last_month / 12
      capacity_payments_eur: SUMIFS(receipts.amount_eur, receipts.concept = "capacity_payment", receipts.month <= last_month)
      investment_cost_eur: >
        depreciation_eur + financial_return_eur
        - IF(floor_investment_cost, MIN(capacity_payments_eur, depreciation_eur + financial_return_eur), capacity_payments_eur)
      aid_eur: SUMIFS(receipts.amount_eur, receipts.concept = "other_aid", receipts.month <= last_month)
      fixed_cost_eur: fixed_om_eur + investment_cost_eur - IF(other_aid_reduces_fixed_cost, aid_eur, 0)
      fixed_cost_eur_mwh: IF(epc_mwh = 0, "", fixed_cost_eur * applied_share / epc_mwh)
      domestic_coal_cost_eur_mwh: >
        IF(epc_mwh = 0, "", SUMIFS(burnt.heat_te, burnt.fuel = "domestic_coal") * site.domestic_coal_eur_te / epc_mwh)
      imported_eur_te: >
        IF(AND(price_fuels_by_unit, SUMIFS(burnt.accepted, burnt.fuel = "imported_coal") > 0),
        (api2_eur_t * SUMIFS(burnt.lower_te, burnt.fuel = "imported_coal") / api2_reference_lhv_te_t
        + site.logistics_price_eur_t * SUMIFS(burnt.accepted, burnt.fuel = "imported_coal"))
        / SUMIFS(burnt.higher_te, burnt.fuel = "imported_coal"), site.imported_coal_eur_te)
      own_coke_eur_te: >
        IF(AND(price_fuels_by_unit, NOT(site.igcc), SUMIFS(burnt.accepted, burnt.fuel = "coke") > 0),
        api2_eur_t / coke_reference_hhv_te_t
        + site.logistics_price_eur_t * SUMIFS(burnt.accepted, burnt.fuel = "coke") / SUMIFS(burnt.higher_te, burnt.fuel = "coke"),
        site.coke_eur_te)
      imported_coal_cost_eur_mwh: >
        IF(epc_mwh = 0, "", SUMIFS(burnt.heat_te, burnt.fuel = "imported_coal") * imported_eur_te / epc_mwh)
      coke_cost_eur_mwh: IF(epc_mwh = 0, "", SUMIFS(burnt.heat_te, burnt.fuel = "coke") * own_coke_eur_te / epc_mwh)
      natural_gas_cost_eur_mwh: >
        IF(epc_mwh = 0, "", SUMIFS(burnt.heat_te, burnt.fuel = "natural_gas") * site.natural_gas_eur_te / epc_mwh)
      auxiliary_cost_eur_mwh: >
        IF(epc_mwh = 0, "", SUMIFS(burnt.heat_te, burnt.fuel = "auxiliary") * site.auxiliary_eur_te / epc_mwh)
      fuel_cost_eur_mwh: >
        SUM(domestic_coal_cost_eur_mwh, imported_coal_cost_eur_mwh, coke_cost_eur_mwh, natural_gas_cost_eur_mwh, auxiliary_cost_eur_mwh)
      variable_om_eur_mwh: >
        IF(epc_mwh = 0, "", IF(site.coal_class = "black_lignite", variable_om_black_lignite_eur_mwh, variable_om_hard_coal_eur_mwh)
        + IF(desulphurisation, variable_om_desulphurisation_eur_mwh, IF(site.igcc, variable_om_igcc_supplement_eur_mwh, 0)))
      emission_factor_t_mwh: >
        IF(OR(epc_mwh = 0, given_co2_eur_mwh <> ""), "",
        IF(site.is_prorated, site.emissions_t / site.all_mwh, emissions_t / metered_mwh))
      co2_cost_eur_mwh: >
        IF(epc_mwh = 0, "", IF(given_co2_eur_mwh <> "", given_co2_eur_mwh,
        MAX(0, emission_factor_t_mwh - site.free_t_mwh) * co2_price_eur_t))
      variable_cost_eur_mwh: >
        IF(epc_mwh = 0, "", fuel_cost_eur_mwh + site.loss_eur_mwh + variable_om_eur_mwh + co2_cost_eur_mwh + generation_toll_eur_mwh)
      generation_cost_eur_mwh: IF(epc_mwh = 0, "", fixed_cost_eur_mwh + variable_cost_eur_mwh)
      whole_remuneration: >
        ROUND(IF(epc_mwh > 0, generation_cost_eur_mwh * epr_mwh, IF(pay_fixed_cost_without_output, fixed_cost_eur * applied_share, 0)), 2)
      whole_other_aid: IF(other_aid_reduces_fixed_cost, 0, ROUND(aid_eur, 2))
      whole_regulated_market_value: ROUND(coal_coverage * programmed_eur, 2)
      whole_market_energy_value: ROUND(produced_eur - coal_coverage * programmed_eur, 2)
      whole_provisional_revenue: >
        ROUND(IF(AND(provisional_price_on_epr, provisional_price <> ""), epr_mwh * provisional_price + whole_market_energy_value, provisional_eur), 2)
      regulated_remuneration: >
        ROUND(IF(site.is_lead, whole_remuneration - SUM(others.remuneration), whole_remuneration * site.paid_share), 2)
      other_aid: ROUND(IF(site.is_lead, whole_other_aid - SUM(others.aid), whole_other_aid * site.paid_share), 2)
      regulated_energy_market_value: >
        ROUND(IF(site.is_lead, whole_regulated_market_value - SUM(others.regulated_value), whole_regulated_market_value * site.paid_share), 2)
      market_energy_value: >
        ROUND(IF(site.is_lead, whole_market_energy_value - SUM(others.market_value), whole_market_energy_value * site.paid_share), 2)
      provisional_revenue: >
        ROUND(IF(site.is_lead, whole_provisional_revenue - SUM(others.provisional), whole_provisional_revenue * site.paid_share), 2)
      total: ROUND(regulated_remuneration - other_aid, 2)
      adjustment: ROUND(total + market_energy_value - provisional_revenue, 2)
    checked: [total, adjustment]
    labels:
      plant: &plant [Plant, Central]
      given_co2_eur_mwh: [CO2 cost supplied (€/MWh), Coste de CO2 aportado (€/MWh)]
      metered_mwh: &metered [Output behind the verified emissions (MWh), Producción a la que corresponden las emisiones (MWh), Res. 2/8/2016 annex I.7]
      produced_eur: [All output at the day-ahead price, Toda la producción al precio del mercado diario, Res. 2/8/2016 Segundo.6, money]
      programmed_eur: [Output within the volume at that price, Producción dentro del volumen a ese precio, Res. 2/8/2016 Segundo.6, money]
      provisional_price: [Mean provisional price (€/MWh), Precio provisional medio (€/MWh), Res. 2/8/2016 Segundo.6]
      imported_eur_te: [Price of its imported coal (€/te), Precio de su carbón importado (€/te), Res. 2/8/2016 annex I.5]
      own_coke_eur_te: [Price of its coke (€/te), Precio de su coque (€/te), Res. 2/8/2016 annex I.5]
      aid_eur: [Other aid received, Otras ayudas recibidas, RD 134/2010 annex II.1, money]
      provisional_eur: [Output as provisionally settled, Producción según la liquidación provisional, Res. 2/8/2016 Segundo.6, money]

  plants:
    title: {en: Plants, es: Centrales}
    level: plant
    table: plants
    rows: |
      SELECT p.*, t.igcc, t.coal_class, o.share_pct, c.cutoff_date, v.source,
          t.coal_price_eur_t AS price_eur_t, t.coal_hhv_te_t AS hhv_te_t, t.loss_cost_eur_mwh AS loss_eur_mwh
      FROM plants AS p
      JOIN owners AS o ON o.plant = p.plant AND o.company = $company
      JOIN plant_terms AS t ON t.plant = p.plant
      JOIN cutoffs AS c ON c.plant = p.plant
      LEFT JOIN law_plant_values AS v ON v.plant = p.plant
      ORDER BY p.plant
    links:
      units: {sheet: units, by: {plant: plant}}
      outside: {sheet: outside, by: {plant: plant}}
      owners: {sheet: owners, by: {plant: plant}}
      burnt: {sheet: burnt, by: {plant: plant}}
      bought: {sheet: bought, by: {plant: plant}}
    keys: [plant, programming_start, max_volume_mwh, source]
    inputs:
      [share_pct, igcc, coal_class, mandated_coal_t, authorised_stock_t, port_distance_km, emissions_t, free_allocation_t,
       price_eur_t, hhv_te_t, loss_eur_mwh]
    given: [cutoff_date]
    formulas:
      is_lead: >
        COUNTIFS(owners.share_pct > share_pct) + COUNTIFS(owners.share_pct = share_pct, owners.comes_first = 1) = 0
      paid_share: IF(pay_lead_owner_alone, IF(is_lead, 1, 0), share_pct / 100)
      mandated_bought_t: SUM(bought.mandated_t)
      eligible_coal_t: MIN(mandated_coal_t, mandated_bought_t) + authorised_stock_t
      domestic_coal_burnt_t: SUM(burnt.programmed_coal_t)
      logistics_price_eur_t: >
        IF(igcc, 0, logistics_fixed_eur_t
        + logistics_variable_eur_t_km * diesel_definitive_cent_l / diesel_provisional_cent_l * port_distance_km)
      domestic_coal_eur_te: >
        price_eur_t / IF(AND(domestic_hhv_from_purchases, SUMIFS(bought.counted_te, bought.fuel = "domestic_coal") > 0),
        SUMIFS(bought.counted_te, bought.fuel = "domestic_coal") / SUMIFS(bought.counted, bought.fuel = "domestic_coal", bought.counted_te > 0),
        hhv_te_t)
      imported_t: SUMIFS(burnt.accepted, burnt.fuel = "imported_coal")
      imported_coal_price_eur_t: >
        IF(imported_t = 0, 0, api2_eur_t * SUMIFS(burnt.lower_te, burnt.fuel = "imported_coal") / imported_t / api2_reference_lhv_te_t)
      imported_coal_eur_te: >
        IF(imported_t = 0, 0,
        (imported_coal_price_eur_t + logistics_price_eur_t) * imported_t / SUMIFS(burnt.higher_te, burnt.fuel = "imported_coal"))
      coke_t: IF(igcc, SUMIFS(bought.counted, bought.fuel = "coke"), SUMIFS(burnt.accepted, burnt.fuel = "coke"))
      coke_te: IF(igcc, SUMIFS(bought.counted_te, bought.fuel = "coke"), SUMIFS(burnt.higher_te, burnt.fuel = "coke"))
      coke_price_eur_t: >
        IF(coke_t = 0, 0, IF(igcc, SUMIFS(bought.counted_eur, bought.fuel = "coke"), api2_eur_t * coke_te / coke_reference_hhv_te_t) / coke_t)
      coke_eur_te: IF(coke_t = 0, 0, (coke_price_eur_t + logistics_price_eur_t) * coke_t / coke_te)
      gas_mwh: SUMIFS(bought.counted, bought.fuel = "natural_gas")
      natural_gas_price_eur_mwh: IF(gas_mwh = 0, 0, SUMIFS(bought.counted_eur, bought.fuel = "natural_gas") / gas_mwh)
      natural_gas_eur_te: natural_gas_price_eur_mwh * mwh_per_te
      auxiliary_te: SUMIFS(bought.counted_te, bought.fuel = "auxiliary")
      auxiliary_eur_te: IF(auxiliary_te = 0, 0, SUMIFS(bought.counted_eur, bought.fuel = "auxiliary") / auxiliary_te)
      is_prorated: COUNT(units.emissions_t) < COUNT(units.net_power_mw)
      all_mwh: SUM(units.metered_mwh) + SUM(outside.metered_mwh)
      free_t_mwh: >
        IF(OR(settled_year >= first_year_without_free_co2, free_allocation_t = 0), 0,
        free_allocation_t / ((SUM(units.net_power_mw) + SUM(outside.net_power_mw)) * co2_reference_hours))
      total: ROUND(SUM(units.total), 2)
    checked: [total]
    labels:
      plant: *plant
      source: [Source of its annex II values, Fuente de sus valores del anexo II]
      share_pct: [The company's share (%), Participación de la empresa (%)]
      igcc: [Gasification plant, Central de gasificación]
      coal_class: [Class of coal, Clase de carbón]
      price_eur_t: [Price of domestic coal (€/t), Precio del carbón autóctono (€/t), Res. 2/8/2016 annex II]
      hhv_te_t: [Its higher heating value (te/t), Su PCS (te/t), Res. 2/8/2016 annex II]
      loss_eur_mwh: [Cost of coal losses (€/MWh), Coste de las mermas (€/MWh), Res. 2/8/2016 annex II]
      cutoff_date: [Cut-off date, Fecha de corte, Res. 2/8/2016 annex I.2]
      is_lead: [It takes the remainder of each split, Recibe el resto de cada reparto, Res. 2/8/2016 Segundo.5]
      paid_share: [Share that is paid, Parte que se paga, Res. 2/8/2016 Segundo.5]
      imported_t: [Imported coal burnt (t), Carbón importado consumido (t), Res. 2/8/2016 annex I.5]
      coke_t: [Coke that sets its price (t), Coque que fija su precio (t), Res. 2/8/2016 annex I.5]
      coke_te: [Heat of that coke (te), Calor de ese coque (te), Res. 2/8/2016 annex I.5]
      gas_mwh: [Gas bought for generation (MWh), Gas adquirido para generar (MWh), Res. 2/8/2016 annex I.5]
      auxiliary_te: [Auxiliary fuel bought (te), Combustible auxiliar adquirido (te), Res. 2/8/2016 annex I.5]
      is_prorated: [The site's emissions are prorated, Se prorratean las emisiones del emplazamiento, Res. 2/8/2016 annex I.7]
      all_mwh: [Output of the whole site (MWh), Producción de todo el emplazamiento (MWh), Res. 2/8/2016 annex I.7]
      free_t_mwh: [Free allowances (t/MWh), Derechos gratuitos (t/MWh), Orden ITC/3366/2010 art. 3]

  burnt:
    title: {en: Fuel burnt, es: Consumos}
    table: fuel_consumption
    rows: |
      SELECT f.*, u.plant FROM fuel_consumption AS f JOIN owner_units AS u USING (unit)
      WHERE company = $company ORDER BY plant, unit, date, f._file, f._line
    links:
      site: {sheet: plants, by: {plant: plant}}
    keys: [unit]
    inputs: [date, fuel, quantity, hhv_te, lhv_te, justified_quantity]
    formulas:
      accepted: IF(date > last_day, 0, IF(justified_quantity = "", quantity, justified_quantity))
      higher_te: accepted * hhv_te
      lower_te: accepted * lhv_te
      heat_te: IF(AND(date >= first_day, date <= site.cutoff_date), higher_te, 0)
      programmed_coal_t: >
        IF(AND(fuel = "domestic_coal", date >= MAX(first_day, site.programming_start), date <= site.cutoff_date), accepted, 0)
    labels:
      accepted: [Quantity that counts, Cantidad que computa, Res. 2/8/2016 annex I.5]
      higher_te: [Its heat at the HHV (te), Su calor al PCS (te), Res. 2/8/2016 annex I.5]
      lower_te: [Its heat at the LHV (te), Su calor al PCI (te), Res. 2/8/2016 annex I.5]
      heat_te: [Heat up to the cut-off (te), Calor hasta el corte (te), Res. 2/8/2016 annex I.5]
      programmed_coal_t: [Domestic coal while programmed (t), Carbón autóctono durante la programación (t), Res. 2/8/2016 annex I.1]

  bought:
    title: {en: Fuel bought, es: Compras}
    table: fuel_purchases
    rows: |
      SELECT f.* FROM fuel_purchases AS f JOIN owners USING (plant) WHERE company = $company ORDER BY plant, date, f._file, f._line
    keys: [plant]
    inputs: [date, fuel, quantity, hhv_te, amount_eur, mandated, for_generation]
    formulas:
      counts: AND(date <= last_day, OR(fuel <> "natural_gas", for_generation))
      counted: IF(counts, quantity, 0)
      counted_te: counted * hhv_te
      counted_eur: IF(counts, amount_eur, 0)
      mandated_t: IF(AND(fuel = "domestic_coal", mandated), counted, 0)
    labels:
      plant: *plant
      counts: [It counts, Computa, Res. 2/8/2016 annex I.5]
      counted: [Quantity that counts, Cantidad que computa, Res. 2/8/2016 annex I.5]
      counted_te: [Its heat (te), Su calor (te), Res. 2/8/2016 annex I.5]
      counted_eur: [Its cost, Su coste, Res. 2/8/2016 annex I.5, money]
      mandated_t: [Mandated coal (t), Carbón regulado (t), Res. 2/8/2016 annex I.1]

  assets:
    title: {en: Assets, es: Activos}
    level: asset
    table: assets
    rows: |
      SELECT a.*, unit || '/' || asset AS unit_asset FROM assets AS a JOIN owner_units USING (unit)
      WHERE company = $company ORDER BY unit, asset
    keys: [unit_asset]
    inputs: [kind, opening_net_value_eur, depreciation_eur]
    formulas:
      yearly_depreciation_eur: >
        IF(AND(depreciation_eur <> "", OR(kind = "other", NOT(always_straight_line))), depreciation_eur, opening_net_value_eur
        / MAX(1, IF(kind = "gasification", life_gasification_years, life_desulphurisation_years) - (settled_year - first_depreciation_year)))
    labels:
      unit_asset: [Asset, Activo]

  receipts:
    title: {en: Receipts, es: Cobros}
    table: receipts
    rows: |
      SELECT r.* FROM receipts AS r JOIN owner_units USING (unit) WHERE company = $company ORDER BY unit, month, r._file, r._line
    keys: [unit]
    inputs: [month, concept, amount_eur]

  outside:
    title: {en: Other units of the site, es: Otros grupos del emplazamiento}
    table: units
    rows: |
      SELECT u.*, (SELECT coalesce(sum(net_mwh), 0) FROM production AS h WHERE h.unit = u.unit AND net_mwh > 0) AS metered_mwh
      FROM units AS u JOIN owners USING (plant) WHERE company = $company AND NOT in_mechanism ORDER BY plant, unit
    keys: [unit, plant]
    inputs: [net_power_mw]
    given: [metered_mwh]
    labels: {plant: *plant, metered_mwh: *metered}

  owners:
    title: {en: Co-owners, es: Cotitulares}
    table: owners
    rows: |
      SELECT plant, company AS holder, share_pct, (company < $company)::INTEGER AS comes_first
      FROM owners WHERE company <> $company AND plant IN (SELECT plant FROM owners WHERE company = $company) ORDER BY ALL
    keys: [plant, holder, comes_first]
    holders: [holder]
    inputs: [share_pct]
    formulas:
      paid_share: IF(pay_lead_owner_alone, 0, share_pct / 100)
    labels:
      paid_share: ["Its share, where the company takes the remainder", "Su parte, cuando la empresa recibe el resto", Res. 2/8/2016 Segundo.5]
      plant: *plant
      holder: &holder [Co-owner, Cotitular]
      comes_first: [1 if it wins a tie, 1 si gana un empate]

  others:
    title: {en: Parts of the co-owners, es: Partes de los cotitulares}
    rows: |
      SELECT unit, plant, o.company AS holder FROM owner_units AS u JOIN owners AS o USING (plant)
      WHERE u.company = $company AND o.company <> $company ORDER BY ALL
    links:
      whole: {sheet: units, by: {unit: unit}}
      owner: {sheet: owners, by: {plant: plant, holder: holder}}
    keys: [unit, holder]
    holders: [holder]
    formulas:
      remuneration: ROUND(whole.whole_remuneration * owner.paid_share, 2)
      aid: ROUND(whole.whole_other_aid * owner.paid_share, 2)
      regulated_value: ROUND(whole.whole_regulated_market_value * owner.paid_share, 2)
      market_value: ROUND(whole.whole_market_energy_value * owner.paid_share, 2)
      provisional: ROUND(whole.whole_provisional_revenue * owner.paid_share, 2)
    labels:
      holder: *holder
      remuneration: [Share of the remuneration, Parte de la retribución, Res. 2/8/2016 Segundo.5, money]
      aid: [Share of other aid, Parte de las otras ayudas, Res. 2/8/2016 Segundo.5, money]
      regulated_value: [Share of the regulated energy's market value, Parte del valor de mercado de la energía regulada, Res. 2/8/2016 Segundo.5, money]
      market_value: [Share of the other energy's value, Parte del valor del resto de la energía, Res. 2/8/2016 Segundo.5, money]
      provisional: [Share of the provisional revenue, Parte de los ingresos provisionales, Res. 2/8/2016 Segundo.5, money]

  constants:
    title: {en: Constants, es: Constantes}
    table: law_constants
    rows: FROM law_constants WHERE name IN ('first_depreciation_year', 'first_year_without_free_co2') ORDER BY name
    named: [number]
    keys: [name, source]
    inputs: [number]
