understood_help:
  en: Compare the rows and the sums with those of your own sheet. Sums are in each column's own unit, after any conversion.
  es: Compare las filas y las sumas con las de su propia hoja. Las sumas van en la unidad de cada columna, ya convertidas.
understood_how: {en: What was understood, es: Qué se entendió}
understood_rows: {en: Rows, es: Filas}
understood_sums: {en: Sums, es: Sumas}
not_read: {en: not read, es: no se ha leído}
passed_over: {en: "line {line} was passed over ({kind}):", es: "se omite la línea {line} ({kind}):"}
