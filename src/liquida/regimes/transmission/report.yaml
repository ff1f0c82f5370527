notices:
  - text:
      en: Year n pays for the assets that were in service in year n-2. No reading has been checked against the CNMC's resolutions.
      es: El ejercicio n retribuye las instalaciones en servicio en el año n-2. Ninguna interpretación se ha contrastado con las resoluciones de la CNMC.
  - when: NOT run.annual
    text:
      en: The total is a payment on account, of a twelfth for each month so far. Every other figure is for the whole year.
      es: El total es un pago a cuenta de una doceava parte por cada mes transcurrido. Las demás cifras son del año completo.
  - when: is_amended
    text:
      en: The formulas of Circular 7/2025 are not implemented. The user supplied the quality incentive, the work in progress and the other values listed as supplied; they were neither computed nor checked.
      es: Las fórmulas de la Circular 7/2025 no están implementadas. El usuario ha aportado el incentivo de calidad, la obra en curso y los demás valores que figuran como aportados; no se han calculado ni comprobado.

citations:
  families of reactors and capacitors: familias de reactancias y condensadores
  2019 wording: redacción de 2019
  assets up to: instalaciones hasta
  the day count is a reading: el cómputo de días es una interpretación
  first regulatory period: primer periodo regulatorio
  second regulatory period: segundo periodo regulatorio
  press quoting the CNMC; agrees with: prensa que cita a la CNMC; concuerda con
  plus the 50 basis points of: más los 50 puntos básicos de
  assumed equal to: se supone igual a

columns:
  company: {label: {en: Company, es: Empresa}}
  asset_id: {label: {en: Asset, es: Instalación}}
  installation: {label: {en: Part of, es: Forma parte de}}
  type_code: {label: {en: Type, es: Instalación tipo}}
  commissioning_year: {label: {en: Commissioned, es: Puesta en servicio}}
  audited_cost: {label: {en: Audited cost, es: Valor auditado}, kind: money}
  asset_count: {label: {en: Assets, es: Instalaciones}, kind: number}
  for_investment: {label: {en: Investment, es: Inversión}, kind: money}
  for_om: {label: {en: O&M before θ, es: O&M antes de θ}, kind: money}
  for_life_extension: {label: {en: Life extension, es: Extensión de vida útil}, kind: money}
  remuneration: {label: {en: Remuneration before θ, es: Retribución antes de θ}, kind: money}
  supplied_amount: {label: {en: Amount, es: Importe}, kind: money}
  supplied_rate: {label: {en: Coefficient, es: Coeficiente}, kind: number}
  item: &concept
    label: {en: Concept, es: Concepto}
    values:
      pre1998: {en: Pre-1998 block, es: Instalaciones anteriores a 1998}
      adjustment_2026: {en: Adjustment for 2024-2026, es: Ajuste del semiperiodo 2024-2026}
      adjustment_2029: {en: Adjustment for 2027-2029, es: Ajuste del semiperiodo 2027-2029}
      quality_incentive: {en: Quality incentive, es: Incentivo de calidad}
      work_in_progress: {en: Work in progress, es: Retribución de la obra en curso}
      other_activities: {en: Deduction for other activities, es: Ajuste por otras actividades}
      theta: {en: Efficiency factor θ, es: Factor de eficiencia θ}
      alpha: {en: Share α of the O&M saving, es: Parte α del ahorro de O&M}
      prudence_rate: {en: Rate of the prudence penalty, es: Tipo de la penalización de prudencia}
  concept: *concept
  family: &family
    label: {en: Family, es: Familia}
    values:
      bay_ais_132: {en: Air-insulated bays 132 kV, es: Posiciones convencionales 132 kV}
      bay_ais_220: {en: Air-insulated bays 220 kV, es: Posiciones convencionales 220 kV}
      bay_ais_400: {en: Air-insulated bays 400 kV, es: Posiciones convencionales 400 kV}
      bay_ais_66: {en: Air-insulated bays 66 kV, es: Posiciones convencionales 66 kV}
      bay_gis_132: {en: Gas-insulated bays 132 kV, es: Posiciones blindadas 132 kV}
      bay_gis_220: {en: Gas-insulated bays 220 kV, es: Posiciones blindadas 220 kV}
      bay_gis_400: {en: Gas-insulated bays 400 kV, es: Posiciones blindadas 400 kV}
      bay_gis_66: {en: Gas-insulated bays 66 kV, es: Posiciones blindadas 66 kV}
      bay_mobile_132: {en: Mobile bays 132 kV, es: Posiciones móviles 132 kV}
      bay_mobile_220: {en: Mobile bays 220 kV, es: Posiciones móviles 220 kV}
      bay_mobile_400: {en: Mobile bays 400 kV, es: Posiciones móviles 400 kV}
      bay_mobile_66: {en: Mobile bays 66 kV, es: Posiciones móviles 66 kV}
      capacitor_220: {en: Capacitors 220 kV, es: Condensadores 220 kV}
      capacitor_400: {en: Capacitors 400 kV, es: Condensadores 400 kV}
      capacitor_66: {en: Capacitors 66 kV, es: Condensadores 66 kV}
      overhead_132: {en: Overhead lines 132 kV, es: Líneas aéreas 132 kV}
      overhead_220: {en: Overhead lines 220 kV, es: Líneas aéreas 220 kV}
      overhead_400: {en: Overhead lines 400 kV, es: Líneas aéreas 400 kV}
      overhead_66: {en: Overhead lines 66 kV, es: Líneas aéreas 66 kV}
      reactor_132: {en: Reactors 132 kV, es: Reactancias 132 kV}
      reactor_220: {en: Reactors 220 kV, es: Reactancias 220 kV}
      reactor_400: {en: Reactors 400 kV, es: Reactancias 400 kV}
      reactor_66: {en: Reactors 66 kV, es: Reactancias 66 kV}
      transformer_132_66: {en: Transformers 132/66 kV, es: Transformadores 132/66 kV}
      transformer_220_132: {en: Transformers 220/132 kV, es: Transformadores 220/132 kV}
      transformer_220_66: {en: Transformers 220/66 kV, es: Transformadores 220/66 kV}
      transformer_400: {en: Transformers 400 kV, es: Transformadores 400 kV}
      underground_132: {en: Underground lines 132 kV, es: Líneas subterráneas 132 kV}
      underground_220: {en: Underground lines 220 kV, es: Líneas subterráneas 220 kV}
      underground_66: {en: Underground lines 66 kV, es: Líneas subterráneas 66 kV}
      singular: {en: Singular assets, es: Instalaciones singulares}
      dispatch: {en: Control centres, es: Despachos}
      no_unit_value: {en: Assets with no unit value, es: Instalaciones sin valor unitario}
      renewal: {en: Renewals, es: Renovaciones}
  asset_group: *family

charts:
  - title: {en: From each term to the total, es: De cada término al total}
    kind: terms
  - title: {en: Where the remuneration goes, es: Familias con mayor retribución}
    kind: bars
    table: cohorts
    where: commissioning_year IS NULL
    label: asset_group
    values: [for_investment, for_om, for_life_extension]

sections:
  - title: {en: Values supplied by the user, es: Valores aportados por el usuario}
    table: supplied_values
    totals: false
    columns: [concept, supplied_amount, supplied_rate]
  - title: {en: What the terms rest on, es: Magnitudes del ejercicio}
    level: company
    layout: sheet
    totals: false
    columns:
      [company, financial_rate, theta, availability_index, availability_minimum, gross_remuneration, plan_volume, plan_cut,
       plan_remuneration, shared_income, annual_total]
  - title: {en: Investment that belongs to no single asset, es: Inversión no asignada a una instalación}
    level: pooled
    columns: [item, investment_value, years_left, depreciation, financial_return]
  - title: {en: Remuneration by family, es: Retribución por familia}
    note:
      en: It leaves out the effect of θ, and the investment that belongs to no single asset.
      es: No incluye el efecto de θ ni la inversión no asignada a una instalación.
    table: cohorts
    where: commissioning_year IS NULL
    columns: [asset_group, asset_count, for_investment, for_om, for_life_extension, remuneration]
  - title: {en: O&M and availability by family, es: O&M y disponibilidad por familia}
    level: family
    columns: [family, family_om_before_theta, theta_effect, family_om, family_availability, family_weight]
  - title: {en: By family and year of commissioning (art. 5.1), es: Por familia y año de puesta en servicio (art. 5.1)}
    table: cohorts
    where: commissioning_year IS NOT NULL
    columns: [asset_group, commissioning_year, asset_count, for_investment, for_om, for_life_extension, remuneration]
    largest_by: remuneration
  - title: {en: Remuneration by asset, es: Retribución por instalación}
    level: asset
    columns: [asset_id, asset_group, commissioning_year, depreciation, financial_return, om, life_extension, asset_remuneration]
    largest_by: asset_remuneration
  - title: {en: Investment values computed here, es: Valores de inversión calculados}
    level: asset
    where: delay_factor IS NOT NULL
    columns: [asset_id, type_code, audited_cost, reference_value, admitted_cost, deducted_aid, delay_factor, investment_value]
    totals: false
    largest_by: investment_value
  - title: {en: Cap on the aid margin (art. 7.2), es: Tope al margen de las ayudas (art. 7.2)}
    level: asset
    where: aid_cap_left IS NOT NULL AND installation IS NOT NULL
    columns: [asset_id, installation, commissioning_year, aid_cap_left, deducted_aid]
    totals: false
    largest_by: deducted_aid
  - title: {en: Assets that owe a technical audit (art. 7.3), es: Instalaciones que requieren auditoría técnica (art. 7.3)}
    level: asset
    where: owes_technical_audit
    columns: [asset_id, type_code, commissioning_year, audited_cost, reference_value, cost_overrun, investment_value]
    largest_by: cost_overrun
    empty: {en: No asset whose value is computed here owes one., es: No la requiere ninguna instalación cuyo valor se calcula aquí.}
