# Check before issuing.
check_before_issuing: {en: Check before issuing, es: Revisar antes de emitir}
nature: {en: Nature, es: Carácter}
nature_on_account: {en: "Provisional, on account", es: "Provisional, a cuenta"}
nature_annual: {en: For the whole year, es: Del ejercicio completo}
first_issue: {en: None stands for this year, es: No hay ninguna vigente en este ejercicio}
see_changes: {en: See what changed, es: Ver qué ha cambiado}
amounts: {en: Amounts, es: Importes}
due_by_company: {en: What each company is due, es: Lo que corresponde a cada empresa}
signs:
  en: "A positive amount is paid to the company, and a negative one by it."
  es: "Un importe positivo lo cobra la empresa; uno negativo, lo paga."
cumulative: {en: Cumulative, es: Acumulado}
previously_issued: {en: Previously issued, es: Emitido anteriormente}
due: {en: Due now, es: A liquidar ahora}
restated: {en: "Of which, for periods already issued", es: "De ello, por periodos ya emitidos"}
by_concept: {en: "What is due, by concept", es: "Lo que se liquida, por conceptos"}
holds_and_cautions: {en: Holds and cautions, es: Retenciones y advertencias}
no_holds: {en: There are none., es: No hay ninguna.}
tick_hint:
  en: "To issue, look into each one and accept it. What you accept is recorded under your name."
  es: "Para emitir, examine y acepte cada una. Lo que acepte queda registrado a su nombre."
holds_hint: {en: Whoever issues must look into each one and accept it., es: Quien emita deberá examinar y aceptar cada una.}
hold: {en: Hold, es: Retención}
caution: {en: Caution, es: Advertencia}
cautions: {en: Cautions, es: Advertencias}
i_accept: {en: "I have checked this, and accept it", es: Lo he comprobado y lo acepto}
tick_to_issue: {en: This must be accepted before issuing., es: Hay que aceptarla para poder emitir.}
cannot_be_accepted:
  en: "One of the holds can never be accepted, so this settlement cannot be issued."
  es: "Una de las retenciones no puede aceptarse, así que esta liquidación no puede emitirse."
issue: {en: Issue, es: Emisión}
reason: {en: Reason, es: Motivo}
reason_hint:
  en: "Why you accept the above. It goes in the ledger and on every company's statement."
  es: Por qué acepta lo anterior. Figurará en el libro y en el estado de todas las empresas.
reason_optional:
  en: "Optional. It goes in the ledger and on every company's statement."
  es: Opcional. Figurará en el libro y en el estado de todas las empresas.
issue_declaration:
  en: "Exactly the amounts above will be issued, in the name of {name}. An issue is an order to pay: it can be voided, but never erased."
  es: "Se emitirán exactamente los importes anteriores, a nombre de {name}. Una emisión es una orden de pago: puede anularse, pero no borrarse."
issue_now: {en: Issue the settlement, es: Emitir la liquidación}
doubtful_data: {en: Data that puts an amount in doubt, es: Datos que ponen en duda un importe}
rule_history-missing: {en: Rows of issued months are gone, es: Faltan filas de meses ya emitidos}
rule_history-unreadable: {en: The last issue cannot be read, es: No puede leerse la última emisión}
rule_history-changed: {en: Issued months have changed, es: Han cambiado meses ya emitidos}
rule_months-uncovered: {en: Some months have no data, es: Hay meses sin datos}
rule_months-skipped: {en: Some months were skipped, es: Se han saltado meses}
rule_row-repeated: {en: A row is repeated, es: Hay filas repetidas}
rule_run-superseded: {en: It was corrected or voided before, es: Ya fue rectificada o anulada}
rule_base-superseded: {en: It adds to an issue that no longer stands, es: Se añade a una emisión que ya no está vigente}
rule_company-renamed: {en: A company seems to have another name, es: Una empresa parece haber cambiado de nombre}
rule_company-missing: {en: A company is gone, es: Falta una empresa}
rule_company-new: {en: There is a new company, es: Hay una empresa nueva}
rule_item-missing: {en: Units or assets are gone, es: Faltan grupos o instalaciones}
rule_period-unfinished: {en: The period has not ended, es: El periodo no ha terminado}
rule_period-distant: {en: The year is far ahead, es: El ejercicio queda lejos}
rule_synthetic-mixed: {en: Synthetic and real data, es: Datos sintéticos y reales}
rule_due-negative: {en: A company would pay back, es: Una empresa tendría que devolver dinero}
rule_nothing-new: {en: The new months have no data, es: Los meses nuevos no traen datos}
rule_month-cut-short: {en: The last month is incomplete, es: El último mes está incompleto}
rule_files-overlap: {en: Two files cover the same data, es: Dos ficheros recogen los mismos datos}
rule_company-doubled: {en: A company would be paid twice, es: Una empresa cobraría dos veces}
rule_company-copied: {en: A new company repeats a known one, es: Una empresa nueva repite a otra conocida}
rule_rows-other-year: {en: "The data seems to be another year's", es: Los datos parecen de otro ejercicio}
rule_parameter-overridden: {en: A legal value was overridden, es: Se ha modificado un valor legal}
rule_file-unrecognised: {en: A file was not read, es: No se ha leído un fichero}
rule_column-unrecognised: {en: A column was not read, es: No se ha leído una columna}
rule_dates-assumed: {en: The order of dates was assumed, es: Se ha supuesto el orden de las fechas}

# The ledger.
ledger_title: {en: Ledger of issues, es: Libro de emisiones}
ledger_of: {en: "Ledger of {year}", es: "Libro de {year}"}
ledger_file: {en: ledger, es: libro}
ledger_hint:
  en: No record is ever changed or erased. Open one for its statements.
  es: Ningún asiento se modifica ni se borra. Abra uno para ver sus estados de liquidación.
ledger_damaged:
  en: "This ledger is damaged, and nothing can be issued until it is restored from a backup."
  es: "Este libro está dañado, y no podrá emitirse nada hasta que se restaure de una copia de seguridad."
nothing_issued: {en: Nothing has been issued yet., es: Todavía no se ha emitido nada.}
none_stands: {en: None stands, es: Ninguna vigente}
record: {en: Record, es: Asiento}
records: {en: Records, es: Asientos}
issue_number: {en: "Issue {sequence}", es: "Emisión {sequence}"}
void_number: {en: "Void {sequence}", es: "Anulación {sequence}"}
by: {en: By, es: Por}
amount: {en: Amount, es: Importe}
issued_in_year: {en: Issued in the year, es: Emitido en el ejercicio}
recorded_issue:
  en: "The settlement is issued, and each company can download its statement."
  es: "La liquidación está emitida, y cada empresa puede descargar su estado."
recorded_void:
  en: "The issue is voided, and each company can download the statement that reverses it."
  es: "La emisión está anulada, y cada empresa puede descargar el estado que la revierte."
statement: {en: Statement, es: Estado de liquidación}
statements: {en: Statements, es: Estados de liquidación}
statement_pdf: {en: Statement (PDF), es: Estado (PDF)}
statement_page: {en: View, es: Ver en pantalla}
cancels: {en: Cancels, es: Anula}
accepted: {en: Accepted, es: Aceptado}
calculation: {en: Calculation, es: Cálculo}
void_this: {en: Void this issue, es: Anular esta emisión}
void_title: {en: "Void issue {sequence}", es: "Anular la emisión {sequence}"}
void_hint:
  en: "A record is added that reverses the issue, with a statement for each company. The issue before it counts as the last again."
  es: "Se añade un asiento que revierte la emisión, con un estado para cada empresa. La emisión anterior vuelve a ser la última."
void_amounts: {en: What the void makes due, es: Lo que se liquida con la anulación}
void_reason_hint: {en: "It goes in the ledger and on every company's statement.", es: Figurará en el libro y en el estado de todas las empresas.}
void_now: {en: Void the issue, es: Anular la emisión}
cancel: {en: Go back, es: Volver sin anular}
verify: {en: Verify the records, es: Verificar la integridad}
verified_title: {en: Verification, es: Verificación de integridad}
all_intact: {en: Everything is intact., es: Todo está íntegro.}
damaged_files: {en: "{count} files are damaged or missing.", es: "Hay {count} ficheros dañados o perdidos."}
damaged_files_one: {en: One file is damaged or missing., es: Hay un fichero dañado o perdido.}
verified_what:
  en: "Every stored file was compared with its fingerprint, and every ledger with its chain of records. Settlements checked: {count}."
  es: "Se ha comparado cada fichero guardado con su huella, y cada libro con su cadena de asientos. Liquidaciones comprobadas: {count}."
restore_hint:
  en: Ask whoever runs the console to restore them from a backup.
  es: Pida a quien administra la consola que los restaure de una copia de seguridad.
back_to_ledger: {en: Back to the ledger, es: Volver al libro}

# A company's own page.
your_settlements: {en: Your settlements, es: Sus liquidaciones}
no_statements: {en: Nothing has been issued to your company yet., es: Todavía no se ha emitido ninguna liquidación a su empresa.}
to_receive: {en: To receive, es: A cobrar}
to_pay: {en: To pay, es: A pagar}
nothing_due: {en: Nothing due, es: Sin saldo}
to_check_it: {en: To check it, es: Para comprobarla}
