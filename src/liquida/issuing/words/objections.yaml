# Holds and cautions, by rule. Each says what was seen and what to do next.
history-missing:
  en: >-
    Rows of the months already issued are gone: {tables}. If these files hold only what is new, settle them with
    --add-to issued; otherwise deliver the files from January.
  es: >-
    Faltan filas de los meses ya emitidos: {tables}. Si estos ficheros solo traen lo nuevo, liquídelos añadiéndolos a lo
    emitido (--add-to issued); si no, entregue los ficheros desde enero.
rows_gone: {en: "{gone} of {had} in {table}", es: "{gone} de {had} en {table}"}
history-unreadable:
  en: "Run {run}, of issue {sequence}, cannot be compared with this one: {cause}. Restore it from a backup."
  es: "La ejecución {run}, de la emisión {sequence}, no puede compararse con esta: {cause}. Restáurela de una copia de seguridad."
months-uncovered:
  en: "{table} has no row in these months of the period: {months}. Deliver them, or settle up to the last month that you have."
  es: "{table} no tiene ninguna fila en estos meses del periodo: {months}. Entréguelos, o liquide hasta el último mes del que tenga datos."
row-repeated:
  en: "The same row stands twice, and both count: {places}. Remove the copy, unless they are two events."
  es: "La misma fila figura dos veces y ambas cuentan: {places}. Elimine la copia, salvo que sean dos sucesos distintos."
same_rows: {en: "{file}, line {line} and {first_file}, line {first_line}", es: "{file}, línea {line} y {first_file}, línea {first_line}"}
run-superseded:
  en: >-
    Its {what} are those of issue {sequence} ({period}), which was {fate}. Issuing it would bring back what was corrected.
    Settle the corrected files; to undo a correction on purpose, void it.
  es: >-
    Sus {what} son los de la emisión {sequence} ({period}), que fue {fate}. Emitirla restablecería lo que se corrigió.
    Liquide los ficheros corregidos; para deshacer una corrección a propósito, anúlela.
inputs: {en: inputs, es: datos de entrada}
amounts: {en: amounts, es: importes}
voided: {en: voided, es: anulada}
replaced: {en: replaced by a correction, es: sustituida por una corrección}
base-superseded:
  en: >-
    It adds to run {run}, of issue {sequence}, which has since been {fate}, so it lacks what changed. Settle the new files
    again with --add-to issued.
  es: >-
    Se añadió a la ejecución {run}, de la emisión {sequence}, que después fue {fate}, y no recoge lo que cambió. Liquide de
    nuevo los ficheros añadiéndolos a lo emitido (--add-to issued).
overtaken: {en: "followed by issue {sequence}", es: "seguida por la emisión {sequence}"}
company-renamed:
  en: >-
    A company that was paid is gone, and a new one holds its items: {pairs}. Its whole year would be claimed back and paid
    again. Mend the name, or join the two spellings in the register (liquida register).
  es: >-
    Desaparece una empresa a la que se pagó y otra nueva tiene sus instalaciones: {pairs}. Se le reclamaría todo el ejercicio
    y se pagaría de nuevo. Corrija el nombre, o una las dos grafías en el registro de empresas (liquida register).
company-doubled:
  en: >-
    Two spellings of one company hold the same assets, which would be paid twice: {pairs}. Send the rows under the spelling
    that was issued, or deliver the whole inventory without adding to an earlier one.
  es: >-
    Dos grafías de una empresa tienen las mismas instalaciones, que se pagarían dos veces: {pairs}. Envíe las filas con la
    grafía ya emitida, o entregue el inventario completo sin añadirlo a otro anterior.
period-unfinished:
  en: "{period} does not end until {end}. Settle up to the last month that has ended."
  es: "El periodo {period} no termina hasta el {end}. Liquide hasta el último mes vencido."
synthetic-mixed:
  en: >-
    This run is {run}, and the ledger of {ledger} is {other}. The two are never mixed, and this cannot be accepted. Use
    another workspace (--workspace) for trials.
  es: >-
    Esta ejecución tiene datos {run} y el libro de {ledger} los tiene {other}. Nunca se mezclan, y esta retención no puede
    aceptarse. Use otro espacio de trabajo (--workspace) para las pruebas.
synthetic: {en: synthetic, es: sintéticos}
real: {en: real, es: reales}
period-issued:
  en: >-
    {period} already has record {sequence}, and a schedule never issues a period again. If this run corrects it, review it
    with: liquida issue {run} --preview
  es: >-
    El periodo {period} ya tiene el asiento {sequence}, y una programación nunca vuelve a emitir un periodo. Si esta ejecución
    lo corrige, revísela con: liquida issue {run} --preview

company-missing:
  en: "Gone since the last issue, so all that was issued is claimed back: {companies}. If that is not meant, add their rows."
  es: "Faltan desde la última emisión, y se reclama todo lo emitido: {companies}. Si no es lo que se pretende, añada sus filas."
item-missing:
  en: "Paid in the last issue and now gone, so their pay is claimed back: {items}. If that is not meant, add their rows."
  es: "Se pagaron en la última emisión y ahora faltan, por lo que se reclama su retribución: {items}. Si no es lo que se pretende, añada sus filas."
company-new:
  en: "New since the last issue: {companies}. Check that this is no other spelling of a known company."
  es: "Nuevas desde la última emisión: {companies}. Compruebe que no son otra grafía de una empresa conocida."
company-copied:
  en: "A new company has the same assets as a known one, and both are paid: {pairs}. If it is another spelling, mend the name."
  es: "Una empresa nueva tiene las mismas instalaciones que otra conocida, y ambas cobran: {pairs}. Si es otra grafía, corrija el nombre."
history-changed:
  en: "What was issued up to {period} changes by {amount}{companies}{tables}. See the lines with: liquida diff {before} {after}"
  es: "Lo emitido hasta {period} cambia en {amount}{companies}{tables}. Vea las líneas con: liquida diff {before} {after}"
changed_for: {en: ": {companies}", es: ": {companies}"}
changed_in: {en: ". Rows differ in {tables}", es: ". Hay filas distintas en {tables}"}
with_rows_gone: {en: "{table} (rows gone: {gone})", es: "{table} (filas que desaparecen: {gone})"}
unknown_amount: {en: an amount that could not be computed, es: un importe que no se ha podido calcular}
due-negative:
  en: "These would have to pay back: {companies}. Check that a correction explains it."
  es: "Tendrían que devolver dinero: {companies}. Compruebe que lo explica una corrección."
nothing-new:
  en: "The period has moved on from {period}, and there is no row for the new months in {tables}. Check that no file was left out, and that these are not the last ones again."
  es: "El periodo avanza desde {period} y no hay ninguna fila de los meses nuevos en {tables}. Compruebe que no falta ningún fichero y que no son otra vez los anteriores."
month-cut-short:
  en: "Daily data stops before the period ends: {tables}. Check that the files were taken after the month closed."
  es: "Hay datos diarios que terminan antes que el periodo: {tables}. Compruebe que los ficheros se extrajeron con el mes cerrado."
ends_on: {en: "{table} on {day}", es: "{table} el {day}"}
files-overlap:
  en: "Two files give different values for the same thing, and both count: {files}. If one corrects the other, remove the original."
  es: "Dos ficheros dan valores distintos para lo mismo, y ambos cuentan: {files}. Si uno corrige al otro, quite el original."
both_files: {en: "{file} and {other}", es: "{file} y {other}"}
months-skipped:
  en: "Nothing was delivered for {months}, since the last issue. If there was data for them, add it as well."
  es: "No se ha entregado nada de {months} desde la última emisión. Si hubo datos de esos meses, añádalos también."
rows-other-year:
  en: "No row is of {year} in {tables}. Check that these are not another year's files."
  es: "Ninguna fila es de {year} en {tables}. Compruebe que no son los ficheros de otro ejercicio."
period-distant:
  en: "{year} is more than a year ahead. Check the year."
  es: "Falta más de un año para {year}. Compruebe el ejercicio."
gate_warning:
  en: "{message} See the run's quality page."
  es: "{message} Vea la página de calidad de la ejecución."
not_met: {en: "Not met: {expects}", es: "No se cumple: {expects}"}
