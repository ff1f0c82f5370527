readings_title: {en: What the readings of the law are worth, es: Cuánto valen las interpretaciones de la norma}
readings_method:
  en: Each amount is the result under one alternative, less that under the reading taken, with all else unchanged. A positive amount raises the company's figure. Alternatives interact, so their amounts do not add up.
  es: Cada importe es el resultado con una alternativa menos el de la interpretación adoptada, sin variar nada más. Un importe positivo aumenta la cifra de la empresa. Las alternativas se influyen entre sí, por lo que sus importes no pueden sumarse.
readings_corrected:
  en: Today's rules give other totals than this run stored. The changes are measured from today's totals.
  es: Las reglas actuales dan totales distintos de los que guardó esta ejecución. Las variaciones se miden desde los actuales.
readings_chart: {en: "Change by alternative: {figure}", es: "Variación por alternativa: {figure}"}
readings_gained: {en: Increases, es: Aumentos}
readings_lost: {en: Decreases, es: Disminuciones}
readings_moving: {en: "Alternatives that change the result, largest first", es: "Alternativas que cambian el resultado, de mayor a menor"}
readings_none_moves: {en: No alternative changes the result., es: Ninguna alternativa cambia el resultado.}
readings_idle: {en: Alternatives that change nothing on these inputs, es: Alternativas que no cambian nada con estos datos}
readings_unpriced: {en: Not priced, es: Sin valorar}
readings_id: {en: Id, es: Código}
readings_question: {en: Question, es: Cuestión}
readings_taken: {en: Reading taken, es: Interpretación adoptada}
readings_alternative: {en: Alternative, es: Alternativa}
readings_why: {en: Why, es: Motivo}
readings_change: {en: Change by company, es: Variación por empresa}
readings_net: {en: Net change, es: Variación neta}
readings_cut: {en: Bar shortened; not to scale, es: Barra acortada; no está a escala}
