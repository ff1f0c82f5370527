title: {en: Checking pack, es: Expediente de comprobación}
settled: {en: Total calculated, es: Total calculado}
modelled: {en: Total by the model's formulas, es: Total según las fórmulas del modelo}
only_own:
  en: This pack holds your company's data alone. An item that you share or sold counts as yours, whole. Any other company appears under a placeholder, such as other-1 or z-other-1.
  es: Este expediente solo contiene datos de su empresa. Lo que comparte o ha transmitido figura entero, como propio. Las demás empresas aparecen con un nombre ficticio, como other-1 o z-other-1.
contents: {en: What it holds, es: Qué contiene}
model_is: {en: "The settlement in live formulas, for Excel or LibreOffice.", es: "La liquidación con fórmulas, para Excel o LibreOffice."}
reports_are:
  en: The calculation. On the page, each figure opens to show its formula, article and input lines. Those lines are of the files as delivered.
  es: El cálculo. En la página, cada cifra se abre y muestra su fórmula, su artículo y sus líneas de datos. Esas líneas son las de los ficheros entregados.
statements_are:
  en: What was issued for payment, or voided, by the ledger's number.
  es: Lo emitido para su pago, o anulado, según el número de asiento.
inputs_are: {en: "Your rows, as they were read.", es: "Sus filas, tal como se leyeron."}
legal_tables_are:
  en: The legal tables that the run used in place of those that ship today.
  es: Las tablas legales que se usaron en lugar de las que hoy incluye el programa.
no_statements:
  en: "This run has not been issued, so there is no statement: it is a calculation, and no order to pay."
  es: "Esta ejecución no se ha emitido, por lo que no hay estado de liquidación: es un cálculo, no una orden de pago."
no_reports:
  en: The reports are left out. The stored ones may mention other companies, and this release would not compute the same figures.
  es: No se incluyen los informes. Los guardados pueden mencionar a otras empresas, y esta versión no calcularía las mismas cifras.
no_model:
  en: There is no model, since today's formulas do not reproduce this run.
  es: No hay modelo, porque las fórmulas actuales no reproducen esta ejecución.
how: {en: How to check it, es: Cómo comprobarlo}
unzip: {en: Unzip the whole pack into a folder., es: Descomprima todo el expediente en una carpeta.}
check_inputs: {en: Compare the files of inputs with your own records., es: Coteje los ficheros de inputs con sus propios registros.}
open_model:
  en: Open the model. Its first sheet sets the recomputed total beside the settled one, and the other sheets do so for each item. To recalculate, press Ctrl+Alt+F9 in Excel, or Ctrl+Shift+F9 in LibreOffice.
  es: Abra el modelo. La primera hoja muestra el total recalculado junto al liquidado, y las demás lo hacen para cada elemento. Para recalcular, pulse Ctrl+Alt+F9 en Excel o Ctrl+Mayús+F9 en LibreOffice.
change:
  en: Change any yellow cell, such as an input or a rate on the sheet Parameters. The total follows, and the difference is what your change is worth.
  es: Cambie cualquier celda amarilla, sea un dato o una tasa de la hoja Parámetros. El total se recalcula, y la diferencia es lo que vale su cambio.
settle:
  en: "If you have liquida (this run was made with version {version}), settle your inputs from that folder. It gives your total. That of a placeholder is only its part in what you share."
  es: "Si dispone de liquida (esta ejecución se hizo con la versión {version}), liquide sus datos desde esa carpeta. Obtendrá su total. El de un nombre ficticio es solo su parte en lo compartido."
reconcile:
  en: "Compare that run with the model, with the report's workbook or with your own figures. It lists each figure that differs."
  es: "Compare esa ejecución con el modelo, con el libro del informe o con sus propias cifras. Verá cada cifra que difiera."
not_alone:
  en: This settlement is shared among all the companies, so your inputs cannot be settled alone. Use the model. Whoever holds the run can compare it with your figures, by liquida reconcile.
  es: Esta liquidación se reparte entre todas las empresas, por lo que sus datos no pueden liquidarse por separado. Use el modelo. Quien tenga la ejecución puede compararla con sus cifras mediante liquida reconcile.
given: {en: What the model takes as given, es: Qué toma el modelo como dado}
not_followed: {en: "It does not follow a change to these parameters:", es: "No recoge los cambios en estos parámetros:"}
