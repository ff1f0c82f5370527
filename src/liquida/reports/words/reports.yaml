settlement: {en: Settlement, es: Liquidación}
calculation: {en: Settlement calculation, es: Cálculo de la liquidación}
calculation_on_account:
  en: Provisional calculation, on account; not an order to pay
  es: Cálculo provisional, a cuenta; no es una orden de pago
calculation_of_year:
  en: Calculation for the whole year; not an order to pay
  es: Cálculo del ejercicio completo; no es una orden de pago
whole_year: {en: "Year {year}", es: "Ejercicio {year}"}
january: {en: "January {year}", es: "Enero de {year}"}
months: {en: "January to {month} {year}", es: "De enero a {month} de {year}"}
company: {en: Company, es: Empresa}
companies: {en: Companies, es: Empresas}
period: {en: Period, es: Periodo}
status: {en: Status, es: Carácter}
law: {en: Law, es: Norma}
run: {en: Run, es: Ejecución}
synthetic: {en: SYNTHETIC DATA, es: DATOS SINTÉTICOS}
what_if: {en: WHAT-IF, es: SIMULACIÓN}
law_overridden: {en: LEGAL VALUES OVERRIDDEN, es: VALORES LEGALES MODIFICADOS}
partly_filler: {en: "INPUTS PARTLY FILLER: TOTALS ARE NOT OFFICIAL", es: "DATOS EN PARTE DE RELLENO: TOTALES NO OFICIALES"}
no_legal_force: {en: This calculation has no legal force., es: Este cálculo carece de valor jurídico.}
breakdown: {en: Breakdown, es: Desglose}
other_figures: {en: Other figures of the company, es: Otras cifras de la empresa}
concept: {en: Concept, es: Concepto}
article: {en: Article, es: Artículo}
amount: {en: Amount, es: Importe}
unit: {en: Unit, es: Unidad}
value: {en: Value, es: Valor}
total: {en: Total, es: Total}
page: {en: Page, es: Página}
of: {en: of, es: de}
largest_rows:
  en: The {shown} largest of {count} rows. The workbook lists them all.
  es: Las {shown} filas mayores de {count}. El libro de cálculo las detalla todas.
total_of_all: {en: The total is that of all., es: El total es el de todas.}
first_rows:
  en: The first {shown} of {count} rows. The workbook lists them all.
  es: Las {shown} primeras filas de {count}. El libro de cálculo las detalla todas.
chart_largest: {en: "The {shown} largest of {count}.", es: "Los {shown} mayores de {count}."}
chart_lowest: {en: "The {shown} lowest of {count}.", es: "Los {shown} más bajos de {count}."}
parameters: {en: Parameters, es: Parámetros}
parameter: {en: Parameter, es: Parámetro}
legal_tables: {en: Legal tables, es: Tablas legales}
table: {en: Table, es: Tabla}
key: {en: Key, es: Clave}
source: {en: Source, es: Fuente}
rows_used: {en: "{count} rows, listed in the workbook", es: "{count} filas, detalladas en el libro de cálculo"}
supplied: {en: "Supplied in {place}", es: "Aportado en {place}"}
overridden:
  en: "OVERRIDDEN in {place}; the shipped value is {shipped} ({source})"
  es: "MODIFICADO en {place}; el valor incluido es {shipped} ({source})"
replaced: {en: "OVERRIDDEN by {file}: {source}", es: "MODIFICADO por {file}: {source}"}
not_the_law:
  en: "This calculation departs from the legal values in: {values}. See Parameters."
  es: "Este cálculo se aparta de los valores legales en: {values}. Véase Parámetros."
withheld_file: {en: a third party's file, es: un fichero de terceros}
loading: {en: Loading…, es: Cargando…}
data_missing:
  en: This page needs the files data-1.js, data-2.js and so on in its own folder. Copy the whole folder.
  es: Esta página necesita los ficheros data-1.js, data-2.js, etc. en su misma carpeta. Copie la carpeta entera.
warnings: {en: Warnings, es: Avisos}
no_warnings: {en: The gate gave no warning that concerns this company., es: El control de calidad no dio avisos que afecten a esta empresa.}
not_met: {en: "Not met in the run's files: {expects}", es: "No se cumple en los ficheros de la ejecución: {expects}"}
and_more: {en: "And {count} more.", es: "Y {count} más."}
readings: {en: Readings of the law and reconstructed steps, es: Interpretaciones de la norma y pasos reconstruidos}
reconstructed: {en: Reconstructed, es: Reconstruido}
inputs: {en: Input files, es: Ficheros de entrada}
file: {en: File, es: Fichero}
sheet: {en: sheet, es: hoja}
line: {en: line, es: línea}
lines: {en: lines, es: líneas}
column: {en: Column, es: Columna}
rows: {en: rows, es: filas}
blank: {en: empty, es: vacío}
"true": {en: "yes", es: sí}
"false": {en: "no", es: "no"}
filter: {en: Filter, es: Filtrar}
previous: {en: Previous, es: Anterior}
next: {en: Next, es: Siguiente}
close: {en: Close, es: Cerrar}
show_more: {en: Show more, es: Mostrar más}
open_hint: {en: "Open any figure to see its formula, article and operands.", es: "Abra cualquier cifra para ver su fórmula, su artículo y sus operandos."}
summary: {en: Summary, es: Resumen}
findings: {en: Findings, es: Incidencias}
columns: {en: Columns, es: Columnas}
formula: {en: Formula, es: Fórmula}
name: {en: Name, es: Nombre}
rule: {en: Rule, es: Regla}
where: {en: Where, es: Dónde}
message: {en: Message, es: Mensaje}
reports: {en: Reports, es: Informes}
quality: {en: Quality of the inputs, es: Calidad de los datos}
blocked: {en: "Blocked: nothing was settled.", es: "Bloqueada: no se ha liquidado nada."}
blocked_help: {en: Mend what is listed below and settle again., es: Corrija lo que se indica a continuación y liquide de nuevo.}
blocked_strict: {en: "With --strict, warnings block too.", es: "Con --strict, los avisos también bloquean."}
gate_passed: {en: The inputs passed the gate., es: Los datos superaron el control de calidad.}
error: {en: Error, es: Error}
warning: {en: Warning, es: Aviso}
expected: {en: Expected, es: Se espera}
see_csv: {en: "The first {shown} of {count}; findings.csv has more.", es: "Las {shown} primeras de {count}; findings.csv contiene más."}
checks: {en: What Great Expectations checked, es: Qué comprobó Great Expectations}
check: {en: Check, es: Comprobación}
expectation: {en: Expectation, es: Expectativa}
result: {en: Result, es: Resultado}
passed: {en: passed, es: superada}
failed: {en: failed, es: no superada}
crashed: {en: crashed, es: interrumpida}
skipped: {en: not tried, es: no evaluada}
understood: {en: How each file was read, es: Cómo se leyó cada fichero}
instructions: {en: Instructions, es: Instrucciones}
required: {en: required, es: obligatorio}
optional: {en: optional, es: opcional}
conditional: {en: required in some rows, es: obligatorio en algunas filas}
default: {en: "if empty: {value}", es: "si falta: {value}"}
template_help:
  en: Fill in a sheet for each table, from row 2. Leave an optional sheet as it is if you have no rows for it. Select a header to see its note. Then run
  es: Rellene una hoja por tabla, desde la fila 2. Deje como está la hoja opcional para la que no tenga filas. Seleccione una cabecera para ver su nota. Después ejecute
template_command:
  en: liquida check {regime} --year YYYY --inputs FILE.xlsx
  es: liquida check {regime} --year AAAA --inputs FICHERO.xlsx --lang es
also_read_as: {en: Also read as, es: También se admite}
meaning: {en: Meaning, es: Significado}
needed: {en: Needed, es: Carácter}
unit_fraction: {en: fraction, es: tanto por uno}
unit_days: {en: days, es: días}
unit_years: {en: years, es: años}
