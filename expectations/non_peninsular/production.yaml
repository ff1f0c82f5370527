name: non-peninsular.production
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: energy-outside-life, max_value: 0}
    meta:
      rule: activity-outside-life
      severity: error
      expects:
        en: A unit generates only within its life.
        es: Un grupo solo genera dentro de su vida útil.
      message:
        en: "{unit_id} has energy on {value}, outside its life; correct the row, or life_start and life_end"
        es: "{unit_id} tiene energía el {value}, fuera de su vida útil; corrija la fila, o life_start y life_end"

  - type: expect_column_max_to_be_between
    kwargs: {column: variable-row-missing, max_value: 0}
    meta:
      rule: variable-parameter-missing
      severity: error
      unless: [units.type_code]
      expects:
        en: The type and mode of every hour and paid start have variable costs.
        es: La instalación tipo y el modo de cada hora y arranque retribuido tienen costes variables.
      message:
        en: "{unit_id} has type '{type_code}' and mode '{value}', for which no variable costs are published; expected a type, and a mode only for a combined cycle"
        es: "{unit_id} tiene la instalación tipo '{type_code}' y el modo '{value}', sin costes variables publicados; se esperaba una instalación tipo, y un modo solo en un ciclo combinado"

  - type: expect_column_max_to_be_between
    kwargs: {column: variable-value-missing, max_value: 0}
    meta:
      rule: variable-parameter-missing
      severity: error
      expects:
        en: Every variable cost that an hour or a paid start uses is published.
        es: Todo coste variable que usa una hora o un arranque retribuido está publicado.
      message:
        en: "{value} needs {unpublished} of {type_and_mode}, not published for this year; give variable_costs.csv with --parameters"
        es: "{value} necesita {unpublished} de {type_and_mode}, sin publicar para este ejercicio; aporte variable_costs.csv con --parameters"

  - type: expect_column_max_to_be_between
    kwargs: {column: sale-price-missing, max_value: 0}
    meta:
      rule: sale-price-missing
      severity: error
      expects:
        en: An off-dispatch hour with energy has a sale price.
        es: Una hora ajena al despacho con energía tiene precio de venta.
      message:
        en: "{unit_id} ran off dispatch in hour {hour} of {date}; expected that hour's sale price"
        es: "{unit_id} funcionó al margen del despacho en la hora {hour} del {date}; se esperaba el precio de venta de esa hora"

  - type: expect_column_max_to_be_between
    kwargs: {column: provisional-variable-costs, max_value: 0}
    meta:
      rule: parameter-provisional
      severity: warning
      expects:
        en: No provisional variable cost is used.
        es: No se usa ningún coste variable provisional.
      message:
        en: "the variable costs of {value} are carried over from the previous regulatory period"
        es: "los costes variables de {value} se prorrogan del periodo regulatorio anterior"

  - type: expect_column_max_to_be_between
    kwargs: {column: energy-above-capacity, max_value: 0}
    meta:
      rule: energy-above-capacity
      severity: warning
      expects:
        en: An hour's energy is in keeping with the net power.
        es: La energía de una hora es acorde con la potencia neta.
      message:
        en: "{unit_id} has {value} MWh in hour {hour} of {date}, over {plausible_load} times its {net_mw} MW; it is paid as given"
        es: "{unit_id} tiene {value} MWh en la hora {hour} del {date}, más de {plausible_load} veces sus {net_mw} MW; se retribuye tal cual"

  - type: expect_column_max_to_be_between
    kwargs: {column: energy-while-unavailable, max_value: 0}
    meta:
      rule: energy-while-unavailable
      severity: warning
      needs_clean: true
      expects:
        en: A unit does not generate while it is wholly out.
        es: Un grupo no genera mientras está totalmente indisponible.
      message:
        en: "{unit_id} has {value} MWh in hour {hour} of {date}, with no power available; both are taken as given"
        es: "{unit_id} tiene {value} MWh en la hora {hour} del {date}, sin potencia disponible; ambos datos se toman tal cual"

  - type: expect_column_max_to_be_between
    kwargs: {column: variable-tables-ignored, max_value: 0}
    meta:
      rule: variable-tables-ignored
      severity: warning
      expects:
        en: Starts, fuel and accounts come with a production table.
        es: Arranques, combustibles y cuentas acompañan a una tabla de producción.
      message:
        en: "the table {value} is not used, because there is no production.csv; only fixed costs are settled"
        es: "la tabla {value} no se usa, porque no hay production.csv; solo se liquidan los costes fijos"
