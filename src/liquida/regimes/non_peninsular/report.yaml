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

citations:
  'No provision: the multiple of net power above which the gate warns': 'Sin base legal: múltiplo de la potencia neta a partir del cual se avisa'
  'derived: 6.503 % less the 50 basis point yearly limit': 'deducido: 6,503 % menos el límite anual de 50 puntos básicos'

columns:
  unit_id: {label: {en: Unit, es: Grupo}}
  unit_month: {label: {en: Unit and month, es: Grupo y mes}}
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
    where: variable_remuneration IS NOT NULL
    label: unit_id
    values: [fuel_pay, emission_rights, variable_om, start_om, other_costs]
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
  - title: {en: Extra cost by unit, es: Extracoste por grupo}
    level: unit
    where: extra_cost IS NOT NULL
    columns: [unit_id, name, energy_mwh, fixed_remuneration, variable_remuneration, dispatch_income, extra_cost]
    largest_by: extra_cost
  - title: {en: Fixed-cost remuneration by unit, es: Retribución por costes fijos por grupo}
    level: unit
    columns: [unit_id, name, fixed_annuity, weighted_available_hours, standard_hours, accrued_fixed, fixed_remuneration]
    largest_by: fixed_remuneration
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
    where: variable_remuneration IS NOT NULL
    columns: [unit_id, fuel_pay, invoice_correction, variable_om, start_om, other_costs, emission_rights, variable_remuneration]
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
  - title: {en: Fuel by unit and month, es: Combustible por grupo y mes}
    note:
      en: These amounts are rounded only when added up for the unit.
      es: Estos importes solo se redondean al sumarse para el grupo.
    level: month
    where: running_heat IS NOT NULL OR start_heat IS NOT NULL
    columns: [unit_month, month_energy, running_heat, running_price, month_running_fuel, month_starts, month_start_fuel]
    totals: false
    largest_by: month_running_fuel
