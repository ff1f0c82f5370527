name: non-peninsular.production
expectations:
  - type: unexpected_rows_expectation
    description: A unit generates only within its life.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT p._file, p._line, 'date' AS column_name, p.date AS value, p.unit_id
        FROM {batch} AS p
        SEMI JOIN (FROM production_days WHERE NOT is_in_life) USING (unit_id, date)
        WHERE p.energy_mwh > 0
    meta:
      rule: activity-outside-life
      check: energy-outside-life
      description_es: Un grupo solo genera dentro de su vida útil.
      message:
        en: "{unit_id} has energy on {value}, outside its life; correct the row, or life_start and life_end"
        es: "{unit_id} tiene energía el {value}, fuera de su vida útil; corrija la fila, o life_start y life_end"

  - type: unexpected_rows_expectation
    description: The type and mode of every hour and paid start have variable costs.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Once for each unit and mode, at its first hour or else its first start.
        -- Reads {batch} through the step modes_used.
        SELECT
            file_of(min(first_place)) AS _file, line_of(min(first_place)) AS _line, 'mode' AS column_name,
            coalesce(mode, '') AS value, unit_id, coalesce(type_code, '') AS type_code
        FROM modes_used
        WHERE cost_line IS NULL
        GROUP BY ALL
    meta:
      rule: variable-parameter-missing
      check: variable-row-missing
      unless: [units.type_code]
      description_es: La instalación tipo y el modo de cada hora y arranque retribuido tienen costes variables.
      message:
        en: "{unit_id} has type '{type_code}' and mode '{value}', for which no variable costs are published; expected a type, and a mode only for a combined cycle"
        es: "{unit_id} tiene la instalación tipo '{type_code}' y el modo '{value}', sin costes variables publicados; se esperaba una instalación tipo, y un modo solo en un ciclo combinado"

  - type: unexpected_rows_expectation
    description: Every variable cost that an hour or a paid start uses is published.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- An empty legal value is never zero. Only the values that an hour or a start uses are asked for.
        -- Reads {batch} through the step modes_used.
        SELECT
            file_of(min(first_unpublished)) AS _file, line_of(min(first_unpublished)) AS _line, 'unit_id' AS column_name,
            unit_id AS value, concat_ws(' ', type_code, mode) AS type_and_mode, unpublished
        FROM modes_used
        WHERE cost_line IS NOT NULL AND unpublished IS NOT NULL
        GROUP BY ALL
    meta:
      rule: variable-parameter-missing
      check: variable-value-missing
      description_es: Todo coste variable que usa una hora o un arranque retribuido está publicado.
      message:
        en: "{value} needs {unpublished} of {type_and_mode}, not published for this year; give variable_costs.csv with --parameters"
        es: "{value} necesita {unpublished} de {type_and_mode}, sin publicar para este ejercicio; aporte variable_costs.csv con --parameters"

  - type: unexpected_rows_expectation
    description: An off-dispatch hour with energy has a sale price.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT p._file, p._line, 'sale_price_eur_per_mwh' AS column_name, '' AS value, p.unit_id, p.date, p.hour
        FROM {batch} AS p
        SEMI JOIN (FROM production_days WHERE off_dispatch AND priced_hours < hours) USING (unit_id, date)
        WHERE p.off_dispatch AND p.energy_mwh > 0 AND p.sale_price_eur_per_mwh IS NULL
    meta:
      rule: sale-price-missing
      description_es: Una hora ajena al despacho con energía tiene precio de venta.
      message:
        en: "{unit_id} ran off dispatch in hour {hour} of {date}; expected that hour's sale price"
        es: "{unit_id} funcionó al margen del despacho en la hora {hour} del {date}; se esperaba el precio de venta de esa hora"

  - type: unexpected_rows_expectation
    description: No provisional variable cost is used.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- R12: values carried over, because we have not seen the order that revises them.
        -- Reads {batch} through the step modes_used.
        SELECT
            v._file, v._line, 'type_code' AS column_name, concat_ws(' ', v.type_code, v.mode) AS value,
            list(DISTINCT m.company) AS company
        FROM law_variable_costs AS v
        JOIN modes_used AS m ON m.cost_line = place(v._file, v._line)
        WHERE v.provisional
        GROUP BY ALL
    meta:
      rule: parameter-provisional
      check: provisional-variable-costs
      description_es: No se usa ningún coste variable provisional.
      message:
        en: "the variable costs of {value} are carried over from the previous regulatory period"
        es: "los costes variables de {value} se prorrogan del periodo regulatorio anterior"

  - type: unexpected_rows_expectation
    description: An hour's energy is in keeping with the net power.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        WITH days AS (
            SELECT DISTINCT unit_id, d.date, u.company, u.net_mw, plausible_load, plausible_load::DECIMAL(38, 6) * u.net_mw AS most_mwh
            FROM production_days AS d
            JOIN unit_lives AS u USING (unit_id)
            CROSS JOIN constants
            WHERE d.is_in_life AND d.peak_mwh::DECIMAL(38, 12) > most_mwh
        )
        SELECT p._file, p._line, 'energy_mwh' AS column_name, p.energy_mwh AS value, company, unit_id, date, hour, net_mw, plausible_load
        FROM {batch} AS p
        JOIN days USING (unit_id, date)
        WHERE p.energy_mwh::DECIMAL(38, 12) > most_mwh
    meta:
      rule: energy-above-capacity
      doubts_money: true
      description_es: La energía de una hora es acorde con la potencia neta.
      message:
        en: "{unit_id} has {value} MWh in hour {hour} of {date}, over {plausible_load} times its {net_mw} MW; it is paid as given"
        es: "{unit_id} tiene {value} MWh en la hora {hour} del {date}, más de {plausible_load} veces sus {net_mw} MW; se retribuye tal cual"

  - type: unexpected_rows_expectation
    description: A unit does not generate while it is wholly out.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Days are compared first, as sets of hours, so the hourly rows are read again only if there is something to find.
        WITH calendar AS (
            SELECT date, hours_before(date) AS before, hours_in_day(date) AS hours FROM (SELECT DISTINCT date FROM production_days)
        ),
        days_out AS (
            SELECT unit_id, date, out_bits FROM availability_days WHERE out_bits <> 0
            UNION ALL
            SELECT s.unit_id, c.date, bit_or(hour_bits(greatest(s.first_hour - c.before, 1), least(s.last_hour - c.before, c.hours)))
            FROM outage_stretches AS s
            JOIN calendar AS c ON s.first_hour <= c.before + c.hours AND c.before < s.last_hour
            WHERE s.is_out
            GROUP BY ALL
        ),
        days AS (
            SELECT DISTINCT unit_id, date, d.company, o.out_bits
            FROM production_days AS d
            JOIN days_out AS o USING (unit_id, date)
            WHERE d.running_bits & o.out_bits <> 0
        )
        SELECT p._file, p._line, 'energy_mwh' AS column_name, p.energy_mwh AS value, company, unit_id, date, hour
        FROM {batch} AS p
        JOIN days USING (unit_id, date)
        WHERE p.energy_mwh > 0 AND out_bits & (1 << hour) <> 0
    meta:
      rule: energy-while-unavailable
      needs_clean: true
      doubts_money: true
      description_es: Un grupo no genera mientras está totalmente indisponible.
      message:
        en: "{unit_id} has {value} MWh in hour {hour} of {date}, with no power available; both are taken as given"
        es: "{unit_id} tiene {value} MWh en la hora {hour} del {date}, sin potencia disponible; ambos datos se toman tal cual"

  - type: unexpected_rows_expectation
    description: Starts, fuel and accounts come with a production table.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- About the run as a whole, and no single row of {batch}.
        SELECT f._file, f.table_name AS value
        FROM files AS f
        CROSS JOIN given
        WHERE NOT given.production
            AND CASE f.table_name WHEN 'starts' THEN given.starts WHEN 'fuel' THEN given.fuel WHEN 'accounts' THEN given.accounts END
    meta:
      rule: variable-tables-ignored
      doubts_money: true
      description_es: Arranques, combustibles y cuentas acompañan a una tabla de producción.
      message:
        en: "the table {value} is not used, because there is no production.csv; only fixed costs are settled"
        es: "la tabla {value} no se usa, porque no hay production.csv; solo se liquidan los costes fijos"
