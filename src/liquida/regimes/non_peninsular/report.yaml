overview: [generation_tax, budget_funded, system_funded, system_deferred]

notices:
  - when: NOT given.production
    text:
      en: The total is the fixed-cost remuneration alone. No production data was given, so it includes no variable costs and deducts no dispatch income.
      es: El total es solo la retribución por costes fijos. No se aportaron datos de producción, por lo que no incluye costes variables ni descuenta los ingresos del despacho.
  - when: given.production
    text:
      en: The total is the extra cost, that is the fixed and variable remuneration less what the system operator has already settled in the dispatch. If it is negative, the dispatch paid more than that remuneration.
      es: El total es el extracoste, es decir, la retribución por costes fijos y variables menos lo ya liquidado en el despacho por el operador del sistema. Si es negativo, el despacho pagó más que esa retribución.
  - when: given.production AND NOT run.annual AND run.year_end <= (SELECT invoices_corrected_until FROM constants)
    text:
      en: The fuel invoice correction is left to the annual settlement (art. 72.3).
      es: La corrección por factura de combustible se deja para la liquidación anual (art. 72.3).
  - when: NOT run.annual
    text:
      en: A monthly settlement does not apply the 30 % rule of art. 29.3, which only the final resolution declares.
      es: Una liquidación mensual no aplica la regla del 30 % del art. 29.3, que solo declara la resolución definitiva.
  - when: company IN (SELECT company FROM holdings)
    text:
      en: A unit that changed hands is settled whole, and only this company's share enters its total. Where such a unit appears in a table of annuities, hours, fuel, emissions or tax, the amounts are the whole unit's.
      es: Un grupo que cambió de titular se liquida entero, y en el total de esta empresa solo entra su parte. Cuando figura en un cuadro de anualidades, horas, combustible, emisiones o impuesto, los importes son los del grupo entero.
  - when: system_deferred > 0
    text:
      en: The claims on the electricity system exceed its ceiling to date, so part of this company's waits for a later settlement (art. 72.4.b). The total is unchanged.
      es: Los derechos de cobro frente al sistema eléctrico superan su límite acumulado, por lo que parte del de esta empresa queda para una liquidación posterior (art. 72.4.b). El total no varía.

citations:
  'No provision: the other costs in EUR/MWh above which the gate warns that they may hold the tax': 'Sin base legal: otros costes en €/MWh a partir de los cuales se avisa de que pueden incluir el impuesto'
  'derived: half of 1774340 thousand': 'deducido: la mitad de 1.774.340 miles de euros'
  'derived: half of 1481264 thousand': 'deducido: la mitad de 1.481.264 miles de euros'
  the 2019 amount carried over: cuantía de 2019 prorrogada
  as consolidated: texto consolidado
  'in force from 2024-05-11; it sets no standard hours': 'en vigor desde el 11/05/2024; no fija horas estándar'
  'No provision: the multiple of net power above which the gate warns': 'Sin base legal: múltiplo de la potencia neta a partir del cual se avisa'
  'derived: 6.503 % less the 50 basis point yearly limit': 'deducido: 6,503 % menos el límite anual de 50 puntos básicos'

columns:
  unit_id: {label: {en: Unit, es: Grupo}}
  unit_month: {label: {en: Unit and month, es: Grupo y mes}}
  unit_cut: {label: {en: Unit and quarter's end, es: Grupo y cierre del trimestre}}
  first_day: {label: {en: From, es: Desde}, kind: date}
  last_day: {label: {en: To, es: Hasta}, kind: date}
  taxed_share: {label: {en: Share taxed, es: Parte gravada}, kind: number}
  investment_id: {label: {en: Investment, es: Inversión}}
  name: {label: {en: Name, es: Denominación}}
  type_code: {label: {en: Type, es: Instalación tipo}}
  net_mw: {label: {en: Net power, es: Potencia neta}, kind: number, unit: MW}
  gross_eur: {label: {en: Recognised value, es: Valor reconocido}, kind: money}
  month: {label: {en: Month, es: Mes}, kind: month}
  availability_pct: {label: {en: Availability, es: Disponibilidad}, kind: number, unit: "%"}

charts:
  - title: {en: Variable-cost remuneration by unit, es: Retribución por costes variables por grupo}
    note:
      en: Before any fuel invoice correction.
      es: Antes de la corrección por factura de combustible, si la hay.
    kind: bars
    level: unit
    where: variable_remuneration IS NOT NULL AND NOT is_sold
    label: unit_id
    values: [fuel_pay, emission_rights, generation_tax, variable_om, start_om, other_costs]
  - title: {en: Availability by unit and month, es: Disponibilidad por grupo y mes}
    kind: heatmap
    table: unit_months
    label: unit_id
    across: month
    values: [availability_pct]
  - title: {en: Money lost to outages, es: Importe perdido por indisponibilidad}
    kind: bars
    level: unit
    label: unit_id
    values: [lost_to_outages, forfeited_om]

sections:
  - title: {en: Who finances the total, es: Financiación del total}
    level: company
    where: budget_funded IS NOT NULL
    columns: [total, budget_funded, system_funded, system_ceiling, system_claims, system_payable, system_deferred]
    layout: sheet
  - title: {en: Extra cost by unit, es: Extracoste por grupo}
    level: unit
    where: extra_cost IS NOT NULL AND NOT is_sold
    columns: [unit_id, name, energy_mwh, fixed_remuneration, variable_remuneration, dispatch_income, extra_cost]
    largest_by: extra_cost
  - title: {en: Fixed-cost remuneration by unit, es: Retribución por costes fijos por grupo}
    level: unit
    where: NOT is_sold
    columns: [unit_id, name, fixed_annuity, weighted_available_hours, standard_hours, accrued_fixed, fixed_remuneration]
    largest_by: fixed_remuneration
  - title: {en: "Units that changed hands: the company's share", es: "Grupos que cambiaron de titular: parte de la empresa"}
    note:
      en: With the other units' amounts, these make up the company's total.
      es: Estos importes, con los de los demás grupos, forman el total de la empresa.
    level: holding
    columns:
      [unit_id, name, held_hours, held_fixed_remuneration, held_variable_remuneration, held_dispatch_income, held_extra_cost]
    largest_by: held_fixed_remuneration
  - title: {en: Spells as holder, es: Periodos de titularidad}
    level: spell
    columns: [unit_id, first_day, last_day, spell_hours, spell_fixed, spell_variable, spell_tax]
    largest_by: spell_fixed
  - title: {en: "Units that changed hands: all holders together", es: "Grupos que cambiaron de titular: todos los titulares juntos"}
    level: holding
    columns: [unit_id, whole_fixed_annuity, whole_weighted_hours, whole_standard_hours, whole_fixed_remuneration]
    totals: false
    largest_by: whole_fixed_remuneration
  - title: {en: The fixed annuity, es: La anualidad fija}
    level: unit
    where: life_hours > 0
    columns: [unit_id, amortisation, financial_return, investment_annuity, fixed_om, forfeited_om, fixed_annuity]
    largest_by: fixed_annuity
  - title: {en: Hours and outages, es: Horas e indisponibilidad}
    level: unit
    columns: [unit_id, type_code, net_mw, life_hours, unavailable_hours, lost_to_outages]
    largest_by: lost_to_outages
  - title: {en: Investments being amortised, es: Inversiones en amortización}
    note:
      en: These amounts are rounded only when added up for the unit.
      es: Estos importes solo se redondean al sumarse para el grupo.
    level: investment
    where: days_in_year > 0
    columns: [investment_id, unit_id, gross_eur, months_in_year, net_value, investment_amortisation, investment_return]
    totals: false
    largest_by: net_value
  - title: {en: Variable-cost remuneration by unit, es: Retribución por costes variables por grupo}
    level: unit
    where: variable_remuneration IS NOT NULL AND NOT is_sold
    columns:
      [unit_id, fuel_pay, invoice_correction, variable_om, start_om, other_costs, emission_rights, generation_tax,
       variable_remuneration]
    largest_by: variable_remuneration
  - title: {en: Pay for fuel, es: Retribución por combustible}
    level: unit
    where: energy_mwh > 0 OR paid_starts > 0
    columns: [unit_id, paid_starts, running_fuel, off_dispatch_sales, start_fuel, regulation_band, fuel_pay]
    largest_by: fuel_pay
  - title: {en: Fuel invoice correction, es: Corrección por factura de combustible}
    level: unit
    where: fuel_invoices IS NOT NULL
    columns: [unit_id, fuel_pay, fuel_invoices, invoice_correction]
    largest_by: fuel_pay
  - title: {en: Emission rights, es: Derechos de emisión}
    level: unit
    where: emits
    columns: [unit_id, energy_mwh, corrected_energy, emissions, emission_rights]
    largest_by: emission_rights
  - title: {en: Generation tax, es: Impuesto sobre la producción}
    level: unit
    where: generation_tax IS NOT NULL
    columns: [unit_id, name, tax_base, generation_tax]
    largest_by: generation_tax
  - title: {en: Tax base by unit and quarter, es: Base imponible por grupo y trimestre}
    level: cut
    where: quarter_base IS NOT NULL AND (is_last OR month(cut) % 3 = 0)
    columns: [unit_cut, cut_fixed, cut_variable, quarter_pay, taxed_share, quarter_base]
    totals: false
    largest_by: quarter_base
  - title: {en: Fuel by unit and month, es: Combustible por grupo y mes}
    note:
      en: These amounts are rounded only when added up for the unit.
      es: Estos importes solo se redondean al sumarse para el grupo.
    level: month
    where: is_held AND (running_heat IS NOT NULL OR start_heat IS NOT NULL)
    columns: [unit_month, month_energy, running_heat, running_price, month_running_fuel, month_starts, month_start_fuel]
    totals: false
    largest_by: month_running_fuel
