statement_title: {en: Settlement statement, es: Estado de liquidación}
statement_void: {en: Cancellation of a statement, es: Anulación de un estado de liquidación}
statement_number: {en: Number, es: Número}
statement_date: {en: Date, es: Fecha}
statement_to: {en: Addressed to, es: Destinatario}
statement_tax_id: {en: "Tax id {value}", es: "NIF {value}"}
statement_code: {en: "Code in the settlement: {value}", es: "Código en la liquidación: {value}"}
statement_period: {en: Period, es: Periodo}
statement_nature: {en: Nature, es: Carácter}
statement_on_account: {en: "Provisional, on account of the annual settlement", es: "Provisional, a cuenta de la liquidación anual"}
statement_annual: {en: Annual settlement, es: Liquidación anual}
statement_void_of: {en: "Cancels issue no. {sequence}, and reverses what it made due", es: "Anula la emisión n.º {sequence} y revierte sus importes"}
statement_law: {en: Legal basis, es: Base legal}
statement_to_receive: {en: Due to the company, es: Importe a favor de la empresa}
statement_to_pay: {en: Due from the company, es: Importe a cargo de la empresa}
statement_nothing_due: {en: Nothing is due, es: Sin importe que liquidar}
statement_breakdown: {en: Breakdown by concept, es: Desglose por conceptos}
statement_concept: {en: Concept, es: Concepto}
statement_article: {en: Article, es: Artículo}
statement_cumulative: {en: "Cumulative from 1\_January", es: "Acumulado desde el 1\_de\_enero"}
statement_previously_issued: {en: Previously issued, es: Emitido anteriormente}
statement_due: {en: Due now, es: A liquidar ahora}
statement_total: {en: Total, es: Total}
statement_signs:
  en: The company receives a positive amount, and pays a negative one.
  es: La empresa cobra los importes positivos y paga los negativos.
statement_changes: {en: Changes in periods already issued, es: Cambios en periodos ya emitidos}
statement_changed:
  en: "Of the amount due, {amount} corrects what was already issued ({period}):"
  es: "Del importe a liquidar, {amount} corrigen lo ya emitido ({period}):"
statement_unchanged:
  en: What was already issued ({period}) does not change.
  es: Lo ya emitido ({period}) no cambia.
statement_unknown:
  en: The amount due includes any change in what was already issued ({period}), which could not be computed apart.
  es: El importe a liquidar incluye cualquier cambio en lo ya emitido ({period}), que no ha podido calcularse por separado.
statement_by: {en: Issued by, es: Emitido por}
statement_reason: {en: Reason, es: Motivo}
statement_run: {en: Calculation, es: Cálculo}
statement_footer:
  en: "{number} · The company's report of that calculation traces each amount to its article and input line."
  es: "{number} · El informe de ese cálculo lleva cada importe hasta su artículo y su línea de datos."
statement_synthetic: {en: SYNTHETIC DATA, es: DATOS SINTÉTICOS}
statement_overridden: {en: LEGAL VALUES OVERRIDDEN, es: VALORES LEGALES MODIFICADOS}
