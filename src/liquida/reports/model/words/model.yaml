model: {en: Model, es: Modelo}
scalars: {en: Parameters, es: Parámetros}
settled: {en: Settled, es: Liquidado}
difference: {en: Difference, es: Diferencia}
role: {en: Kind, es: Clase}
name: {en: Name, es: Nombre}
source: {en: Source, es: Fuente}
valid_from: {en: First year, es: Primer año}
valid_to: {en: Last year, es: Último año}
role_key: {en: "", es: ""}
role_input: {en: Input, es: Dato}
role_given: {en: Given, es: Valor dado}
role_formula: {en: Formula, es: Fórmula}
role_check: {en: Check, es: Comprobación}
legend_input:
  en: Your data, or a legal value. Change it and the total follows.
  es: Un dato suyo o un valor legal. Si lo cambia, el total se recalcula.
legend_given:
  en: Worked out in the settlement from hourly data or from other companies' data. It enters as a value.
  es: Obtenido en la liquidación a partir de datos horarios o de otras empresas. Entra como valor.
legend_formula:
  en: A step of the law, under its name and article.
  es: Un paso de la norma, bajo su nombre y su artículo.
legend_check:
  en: The settled figure, and the model's less that.
  es: La cifra liquidada, y la del modelo menos aquella.
rows_note:
  en: Formulas join rows by their place, so do not sort the sheets. To add or remove a row, or to change what identifies it, settle the inputs again. The model does not check what you type, as the settlement does.
  es: Las fórmulas enlazan las filas por su posición, así que no ordene las hojas. Para añadir o quitar una fila, o cambiar lo que la identifica, vuelva a liquidar los datos. A diferencia de la liquidación, el modelo no valida lo que usted escribe.
ties_note:
  en: The settlement is exact and a spreadsheet keeps 15 digits, so an amount that falls on half a cent may differ by a cent.
  es: La liquidación es exacta y una hoja de cálculo guarda 15 dígitos, por lo que un importe que cae en medio céntimo puede diferir en un céntimo.
not_followed_note:
  en: "The model does not follow a change to these parameters; to try one, use liquida settle --set: {names}."
  es: "El modelo no recoge los cambios en estos parámetros; para probarlos, use liquida settle --set: {names}."
changed_in_vain:
  en: You have changed a parameter that the model does not follow. The total below may not be what the settlement would give.
  es: Ha cambiado un parámetro que el modelo no recoge. El total de abajo puede no ser el que daría la liquidación.
scalar_name: {en: Name, es: Nombre}
scalar_about: {en: Parameter, es: Parámetro}
scalar_value: {en: Value, es: Valor}
scalar_settled_value: {en: As settled, es: Valor liquidado}
scalar_followed: {en: "Does the model follow a change?", es: "¿Recoge el modelo un cambio?"}
scalar_source: {en: Source, es: Fuente}
followed: {en: "Yes", es: Sí}
outside_total: {en: It changes no total, es: No afecta al total}
not_followed: {en: "NO", es: "NO"}
in_inputs: {en: in the inputs, es: en los datos}
as_what_if: {en: as a what-if, es: como simulación}
supplied: {en: "Supplied {place}", es: "Aportado {place}"}
overridden:
  en: "OVERRIDDEN {place}; the shipped value is {shipped} ({source})"
  es: "MODIFICADO {place}; el valor incluido es {shipped} ({source})"
