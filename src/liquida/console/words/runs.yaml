# A run.
this_run: {en: This settlement, es: Esta liquidación}
summary: {en: Summary, es: Resumen}
changes: {en: Changes, es: Cambios}
figures: {en: Breakdown, es: Desglose}
readings: {en: Readings of the law, es: Interpretaciones}
what_if: {en: What-if, es: Simulación}
see_issue: {en: "See issue {sequence}", es: "Ver la emisión {sequence}"}
is_draft: {en: "This is a calculation, and no order to pay until it is issued.", es: "Es un cálculo, y no será una orden de pago hasta que se emita."}
is_what_if: {en: "This is a what-if, and cannot be issued.", es: Es una simulación y no puede emitirse.}
back_to_real: {en: Back to the settlement, es: Volver a la liquidación}
total_of_period: {en: Total for the period, es: Total del periodo}
change_from_issue: {en: Change from the issue before, es: Cambio respecto a la emisión anterior}
change_from_real: {en: Change from the settlement, es: Cambio respecto a la liquidación}
by_company: {en: By company, es: Por empresa}
open_a_figure:
  en: Open an amount to follow it to its article and its input line.
  es: Abra un importe para seguirlo hasta su artículo y su línea de origen.
real: {en: Settlement, es: Liquidación}
last_issue: {en: Last issue, es: Última emisión}
change: {en: Change, es: Cambio}
for_the_ledger: {en: For the ledger, es: Para el libro}
downloads: {en: Downloads, es: Descargas}
kit_hint:
  en: "The model is a workbook that works the settlement out again with live formulas. The pack holds it, with the company's own data, reports and statements."
  es: "El modelo es un libro de Excel que rehace la liquidación con fórmulas. El expediente lo incluye, junto con los datos, informes y estados de la propia empresa."
report_page: {en: Report, es: Informe}
report_pdf: {en: Report (PDF), es: Informe (PDF)}
report_workbook: {en: Figures (Excel), es: Cifras (Excel)}
model: {en: Model (Excel), es: Modelo (Excel)}
model_file: {en: model, es: modelo}
pack: {en: Pack (ZIP), es: Expediente (ZIP)}
whole_run: {en: All companies, es: Todas las empresas}
all_figures: {en: Figures (CSV), es: Cifras (CSV)}
quality_report: {en: Quality report, es: Informe de calidad}
bundle: {en: Copy for an auditor (ZIP), es: Copia para auditoría (ZIP)}
provenance: {en: Where it comes from, es: Procedencia}
law: {en: Law, es: Norma}
submitted_by: {en: Submitted by, es: Enviada por}
nobody_submitted: {en: It was not submitted through the console, es: No se envió desde la consola}
added_to: {en: Added to, es: Añadida a}
table_added: {en: "{table}: rows added, {added}; replaced, {replaced}", es: "{table}: filas añadidas, {added}; sustituidas, {replaced}"}
table_whole: {en: "{table}: replaced whole; rows, {added}", es: "{table}: sustituida entera; filas, {added}"}

# What changed.
nothing_to_compare:
  en: There is no earlier issue of this year to compare it with.
  es: No hay ninguna emisión anterior de este ejercicio con la que comparar.
change_of: {en: "The total changes by {amount}", es: "El total cambia en {amount}"}
same_totals: {en: "No company's total changes", es: No cambia el total de ninguna empresa}
against_real: {en: Compared with the settlement itself, es: Respecto a la liquidación de partida}
against_issue: {en: "Compared with issue {sequence} · {period}", es: "Respecto a la emisión {sequence} · {period}"}
item: {en: "Unit, asset or other item", es: "Grupo, instalación u otra partida"}
before: {en: Before, es: Antes}
after: {en: Now, es: Ahora}
causes: {en: What differs between the two, es: A qué se debe}
version: {en: Release of liquida, es: Versión de liquida}
rules: {en: Rules, es: Reglas}
rules_differ:
  en: The two were calculated with different releases of the rules or of the program.
  es: Se calcularon con versiones distintas de las reglas o del programa.
input_table: {en: "Table {table}", es: "Tabla {table}"}
legal_table: {en: "Legal table {table}", es: "Tabla legal {table}"}
rows_differ:
  en: "Rows added: {added}. Changed: {changed}. Removed: {removed}."
  es: "Filas añadidas: {added}. Modificadas: {changed}. Eliminadas: {removed}."
first_shown: {en: "The first {count} are shown.", es: "Se muestran las {count} primeras."}
row: {en: Row, es: Fila}
row_added: {en: Added, es: Añadida}
row_changed: {en: Changed, es: Modificada}
row_removed: {en: Removed, es: Eliminada}
where: {en: Where, es: Dónde}
values: {en: Values, es: Valores}
no_cause: {en: "The data, the parameters and the rules are the same.", es: "Los datos, los parámetros y las reglas son los mismos."}

# A figure, unfolded.
unfold: {en: Unfold this figure, es: Desplegar esta cifra}
unfold_hint:
  en: "Open any figure to see its formula, its article and the data that it rests on."
  es: "Abra cualquier cifra para ver su fórmula, su artículo y los datos en que se apoya."
legal_value: {en: Legal value, es: Valor legal}
given_value: {en: Value given, es: Valor aportado}
input_line: {en: Input, es: Dato}
instead_of: {en: "instead of {value}", es: "en lugar de {value}"}
lines_from_to: {en: "lines {first} to {last} ({count} rows)", es: "líneas {first} a {last} ({count} filas)"}
lines_from_to_one: {en: "line {first}", es: "línea {first}"}
all_figures_of: {en: "All figures of {whose}", es: "Todas las cifras de {whose}"}
find_a_figure: {en: Find a figure, es: Buscar una cifra}
search: {en: Show, es: Mostrar}
no_items: {en: No item has that in its name., es: Ninguna partida se llama así.}

# Readings, and a what-if.
readings_title: {en: What each other reading of the law is worth, es: Cuánto vale cada interpretación alternativa}
readings_hint:
  en: "Where the law admits two readings, the settlement takes one. This is how the companies' totals would move with the other."
  es: "Donde la norma admite dos lecturas, la liquidación aplica una. Así cambiarían los totales de las empresas con la otra."
other_totals_today:
  en: "Today's rules give this settlement other totals than those stored. The changes are measured against today's."
  es: "Con las reglas actuales, esta liquidación da totales distintos de los guardados. Los cambios se miden respecto a los actuales."
reading_taken: {en: Reading taken, es: Criterio aplicado}
alternative: {en: Alternative, es: Alternativa}
no_effect: {en: No effect here, es: Sin efecto aquí}
total_unchanged: {en: Same totals, es: Mismos totales}
simulate_this: {en: Run it as a what-if, es: Simular esta alternativa}
no_priced_readings: {en: No alternative can be priced for this settlement., es: Ninguna alternativa puede valorarse en esta liquidación.}
unpriced: {en: Readings with no price, es: Interpretaciones sin valorar}
why_unpriced: {en: Why it has no price, es: Por qué no se valora}
what_if_title: {en: "What if a value were different?", es: "¿Y si un valor fuera otro?"}
what_if_hint:
  en: "The same data is settled again with the values that you change. This settlement stays as it is, and the result can never be issued."
  es: "Se liquidan de nuevo los mismos datos con los valores que cambie. Esta liquidación no se altera, y el resultado nunca podrá emitirse."
parameter: {en: Parameter, es: Parámetro}
current_value: {en: Value now, es: Valor actual}
new_value: {en: New value, es: Valor nuevo}
unchanged: {en: Unchanged, es: Sin cambio}
simulate: {en: Work it out, es: Simular}
