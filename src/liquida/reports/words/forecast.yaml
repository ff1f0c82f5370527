forecast_title: {en: Forecast, es: Previsión}
forecast_status: {en: A forecast; it cannot be issued, es: Previsión; no puede emitirse}
forecast_base: {en: "{year} (the run)", es: "{year} (base)"}
forecast_to_month: {en: "January to {month}", es: "de enero a {month}"}
forecast_year: {en: Year, es: Ejercicio}
forecast_change: {en: Change, es: Variación}
forecast_chart: {en: The total by year and concept, es: Total por ejercicio y concepto}
forecast_rounded: {en: Tables are rounded to whole amounts., es: Los cuadros se redondean a importes enteros.}
forecast_by_company: {en: By company, es: Por empresa}
forecast_rows: {en: Rows, es: Filas}
forecast_memo: {en: For information, es: Pro memoria}
forecast_assumptions: {en: Assumptions, es: Hipótesis}
forecast_law:
  en: Each year is settled on its own rules and legal values, as the run's legal tables have them. The assets are those of the run of {base}; none is added, and no price is indexed.
  es: Cada ejercicio se liquida con sus propias reglas y valores legales, según las tablas legales de la ejecución. Los activos son los de la ejecución de {base}; no se añade ninguno ni se actualiza ningún precio.
forecast_months:
  en: The run has operating data only to {month}, so every year is forecast from January to {month}, on account. For whole years, start from an annual run.
  es: La ejecución solo tiene datos de operación hasta {month}, así que cada ejercicio se prevé de enero a {month}, a cuenta. Para ejercicios completos, parta de una liquidación anual.
forecast_corrected:
  en: The run was made by an earlier release. {base} is shown as today's rules compute it, which differs from what the run stored.
  es: La ejecución es de una versión anterior. {base} se muestra calculado con las reglas actuales, y difiere de lo que la ejecución guardó.
forecast_kept:
  en: "{label} ({name}): the run's own value, {value}, stays."
  es: "{label} ({name}): se mantiene el valor propio de la ejecución, {value}."
forecast_superseded:
  en: "{label} ({name}): the run's own value, {value}, applies only before {year}, when the legal value changes."
  es: "{label} ({name}): el valor propio de la ejecución, {value}, solo se aplica antes de {year}, cuando cambia el valor legal."
forecast_held:
  en: "{label} ({name}): not known from {year} on, so it stays at {value}."
  es: "{label} ({name}): no se conoce desde {year}, y se mantiene en {value}."
forecast_set:
  en: "{label} ({name}): set to {value} in every later year, as a what-if."
  es: "{label} ({name}): se fija en {value} en todos los ejercicios previstos, como simulación."
forecast_ended:
  en: The regime {regime} ended in {end}, so it has no forecast.
  es: El régimen {regime} terminó en {end}, por lo que no tiene previsión.
forecast_bad_year:
  en: "--to must be after the run's year, {year}, and no later than {end}, where the legal values end; not {asked}."
  es: "--to debe ser posterior al ejercicio de la ejecución, {year}, y no pasar de {end}, donde terminan los valores legales; no {asked}."
forecast_no_company:
  en: "Run {run} has no company {company}. It has: {known}."
  es: "En la ejecución {run} no figura la empresa {company}. Figuran: {known}."
