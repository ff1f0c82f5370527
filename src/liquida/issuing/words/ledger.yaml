# The ledger as a table, on a terminal and in a workbook.
not_xlsx: {en: "The workbook's name must end in .xlsx, and {file} does not.", es: "El nombre del libro de cálculo debe terminar en .xlsx, y {file} no lo hace."}
sheet_records: {en: Records, es: Asientos}
sheet_concepts: {en: Totals by concept, es: Totales por concepto}
kind_issue: {en: Issue, es: Emisión}
kind_void: {en: Void, es: Anulación}
all_companies: {en: All companies, es: Todas las empresas}
column_sequence: {en: Record, es: Asiento}
column_kind: {en: Kind, es: Tipo}
column_date: {en: Date (Madrid), es: Fecha (Madrid)}
column_period: {en: Period, es: Periodo}
column_company: {en: Company, es: Empresa}
column_name: {en: Name, es: Razón social}
column_tax_id: {en: Tax id, es: NIF}
column_also_known_as: {en: Also known as, es: Otras grafías}
column_language: {en: Language, es: Idioma}
column_cumulative: {en: Cumulative, es: Acumulado}
column_previously_issued: {en: Previously issued, es: Emitido anteriormente}
column_due: {en: Due now, es: A liquidar ahora}
column_currency: {en: Currency, es: Moneda}
column_by: {en: By, es: Por}
column_reason: {en: Reason, es: Motivo}
column_accepted: {en: Holds accepted, es: Retenciones aceptadas}
column_cautions: {en: Cautions, es: Advertencias}
column_run: {en: Run, es: Ejecución}
column_concept: {en: Concept, es: Concepto}
column_issued: {en: Issued in the year, es: Emitido en el ejercicio}
column_restated: {en: "Of which, for periods already issued", es: "De ello, por periodos ya emitidos"}
column_total: {en: Total, es: Total}
