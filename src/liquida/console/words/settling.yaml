# A new settlement.
years_from_to: {en: "Years {first} to {last}", es: "Ejercicios de {first} a {last}"}
year_hint: {en: Four digits., es: Con cuatro cifras.}
period_hint: {en: It always starts in January., es: Empieza siempre en enero.}
whole_year: {en: The whole year (annual settlement), es: Ejercicio completo (liquidación anual)}
up_to: {en: "Up to {month}, on account", es: "Hasta {month}, a cuenta"}
add_to_issued: {en: Add to what was issued, es: Añadir a lo ya emitido}
add_to_hint:
  en: Tick it if the files hold only what is new or changed. Otherwise they must hold everything since January.
  es: "Márquelo si los ficheros solo traen lo nuevo o lo que cambia. Si no, deben traerlo todo desde enero."
files: {en: Files, es: Ficheros}
files_hint:
  en: "One workbook with a sheet for each table, one ZIP, or a file for each table."
  es: "Un libro de Excel con una hoja por tabla, un ZIP, o un fichero por tabla."
drop_here: {en: Drop the files here, es: Suelte aquí los ficheros}
or_choose: {en: or click to choose them, es: o pulse para elegirlos}
remove: {en: Remove, es: Quitar}
report_language: {en: Language of the reports, es: Idioma de los informes}
language_es: {en: Spanish, es: Español}
language_en: {en: English, es: Inglés}
how_to_read: {en: How to read the files, es: Cómo leer los ficheros}
how_to_read_hint:
  en: "Seldom needed: these apply only to a file that leaves the matter open."
  es: "Rara vez hace falta: solo se aplica al fichero que deje la duda."
work_it_out: {en: As the file shows, es: Según el fichero}
hint_decimal: {en: Decimal mark, es: Separador decimal}
hint_point: {en: "Point (1,234.56)", es: "El punto (1,234.56)"}
hint_comma: {en: "Comma (1.234,56)", es: "Coma (1.234,56)"}
hint_dates: {en: Order of dates, es: Orden de las fechas}
hint_day-first: {en: Day first, es: Primero el día}
hint_month-first: {en: Month first, es: Primero el mes}
hint_periods: {en: A period is, es: Cada periodo es}
hint_hours: {en: An hour, es: Una hora}
hint_quarters: {en: A quarter of an hour, es: Un cuarto de hora}
check_and_settle: {en: Check and settle, es: Comprobar y liquidar}
nothing_issued_yet:
  en: This makes a draft. Nothing is issued until it is approved.
  es: Se obtiene un borrador. No se emite nada hasta que se apruebe.
templates: {en: Templates, es: Plantillas}
templates_hint:
  en: "An empty workbook, with a sheet for each table and a note on each column."
  es: "Un libro vacío, con una hoja por tabla y una nota en cada columna."
template_file: {en: template, es: plantilla}

# Its progress.
job_title: {en: Settling, es: Liquidación en curso}
what_if_under_way: {en: Working out the what-if, es: Simulación en curso}
queued: {en: About to start…, es: A punto de empezar…}
warming: {en: The console is still starting. Yours comes next…, es: La consola aún está arrancando. Empezará enseguida…}
queued_behind: {en: "Waiting for {count} other settlements…", es: "En espera de otras {count} liquidaciones…"}
queued_behind_one: {en: Waiting for one other settlement…, es: En espera de otra liquidación…}
stage_snapshot: {en: Keeping a copy of the files, es: Guardando una copia de los ficheros}
stage_ingest: {en: Reading the tables, es: Leyendo las tablas}
stage_gate: {en: Checking the data, es: Comprobando los datos}
stage_calculate: {en: Calculating, es: Calculando}
stage_report: {en: Writing the reports, es: Redactando los informes}
stage_publish: {en: Storing the result, es: Guardando el resultado}
step_done: {en: done, es: hecho}
step_doing: {en: under way, es: en curso}
step_to_do: {en: not started, es: pendiente}
step_stopped: {en: stopped, es: interrumpido}
may_leave: {en: You may leave this page. The result will be on the overview., es: Puede salir de esta página. Encontrará el resultado en el inicio.}
refresh: {en: Refresh, es: Actualizar}
job_failed: {en: "The settlement did not finish, and nothing was issued.", es: La liquidación no ha terminado y no se ha emitido nada.}
send_again: {en: Send it again, es: Enviar de nuevo}
flow_run: {en: "Technical log, in Prefect", es: "Registro técnico, en Prefect"}

# Findings.
findings: {en: Findings, es: Incidencias}
error: {en: Error, es: Error}
warning: {en: Warning, es: Aviso}
warnings: {en: Warnings, es: Avisos}
blocked_by: {en: "Nothing was settled: there are {count} errors to mend", es: "No se ha liquidado nada: hay {count} errores que corregir"}
blocked_by_one: {en: "Nothing was settled: there is one error to mend", es: "No se ha liquidado nada: hay un error que corregir"}
blocked_strict:
  en: "Nothing was settled: for this settlement, warnings block too"
  es: "No se ha liquidado nada: en esta liquidación los avisos también bloquean"
warnings_count: {en: "{count} warnings, which do not stop the settlement", es: "{count} avisos, que no impiden liquidar"}
warnings_count_one: {en: "One warning, which does not stop the settlement", es: "Un aviso, que no impide liquidar"}
and_more_like_it: {en: "and {count} more like it", es: "y {count} más del mismo tipo"}
go_to_mend: {en: Send the mended file, es: Enviar el fichero corregido}
try_other_values: {en: Try other values, es: Probar con otros valores}
passed: {en: The data passed every check., es: Los datos han superado todas las comprobaciones.}
passed_with_warnings: {en: The data has no errors., es: Los datos no tienen errores.}
see_checks: {en: See what was checked, es: Ver qué se ha comprobado}
one_by_one: {en: One by one, es: Una por una}
show_all: {en: Show all kinds, es: Ver todos los tipos}
some_listed:
  en: "{shown} of the {count} are listed. Mend them, and the rest will show."
  es: "Se detallan {shown} de las {count}. Al corregirlas aparecerán las demás."
whole_delivery: {en: The delivery as a whole, es: La entrega en conjunto}
what_to_do: {en: "What to do:", es: "Qué hacer:"}
do_check: {en: "check that it is right, and if it is not, mend the file.", es: "compruebe que es correcto y, si no lo es, corrija el fichero."}
do_mend: {en: "mend it, and send the file again.", es: corríjalo y envíe de nuevo el fichero.}
do_mend_cell:
  en: "mend “{column}” in line {line}, and send the file again."
  es: "corrija «{column}» en la línea {line} y envíe de nuevo el fichero."
do_other_value: {en: try the what-if with another value., es: repita la simulación con otro valor.}
expected_that: {en: "The rule is: {expects}", es: "La regla es: {expects}"}
severity: {en: Kind, es: Tipo}
file: {en: File, es: Fichero}
sheet: {en: Sheet, es: Hoja}
line: {en: Line, es: Línea}
column: {en: Column, es: Columna}
value: {en: Value, es: Valor}
problem: {en: Problem, es: Problema}
expected: {en: What is expected, es: Qué se espera}
rule: {en: Rule, es: Regla}
mend_title: {en: Mend and go on, es: Corregir y continuar}
mended_files: {en: Mended files, es: Ficheros corregidos}
mend_hint:
  en: "Send only what you mended, under the same name: the rest is kept. A ZIP, or a workbook of several tables, takes the place of the whole delivery."
  es: "Envíe solo lo que ha corregido, con el mismo nombre: lo demás se conserva. Un ZIP, o un libro con varias tablas, sustituye a toda la entrega."
delivered_files: {en: This delivery, es: Esta entrega}
check_again: {en: Check again, es: Comprobar de nuevo}
