notices:
  - text:
      en: The total is the fixed-cost remuneration alone.
      es: El total es solo la retribución por costes fijos.
  - when: NOT run.annual
    text:
      en: A monthly settlement does not apply the 30 % rule of art. 29.3, which only the final resolution declares.
      es: Una liquidación mensual no aplica la regla del 30 % del art. 29.3, que solo declara la resolución definitiva.

columns:
  unit_id: {label: {en: Unit, es: Grupo}}
  investment_id: {label: {en: Investment, es: Inversión}}
  name: {label: {en: Name, es: Denominación}}
  type_code: {label: {en: Type, es: Instalación tipo}}
  net_mw: {label: {en: Net power, es: Potencia neta}, kind: number, unit: MW}
  gross_eur: {label: {en: Recognised value, es: Valor reconocido}, kind: money}
  month: {label: {en: Month, es: Mes}, kind: month}
  availability_pct: {label: {en: Availability, es: Disponibilidad}, kind: number, unit: "%"}

charts:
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
