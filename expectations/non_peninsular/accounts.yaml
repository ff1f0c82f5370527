name: non-peninsular.accounts
expectations:
  - type: unexpected_rows_expectation
    description: A unit with no life hours in the year has no accounts.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT a._file, a._line, 'unit_id' AS column_name, a.unit_id AS value
        FROM {batch} AS a
        SEMI JOIN (FROM unit_lives WHERE life_hours = 0 AND life_start <= life_end) USING (unit_id)
        JOIN run ON a.month <= run.last_month
        CROSS JOIN given
        WHERE given.production
    meta:
      rule: activity-outside-life
      check: accounts-outside-life
      description_es: Un grupo sin horas de vida en el año no tiene cuentas.
      message:
        en: "{value} has accounts, but no life hours in this year; correct the row, or life_start and life_end"
        es: "{value} tiene cuentas, pero ninguna hora de vida en este año; corrija la fila, o life_start y life_end"

  - type: unexpected_rows_expectation
    description: Every month with energy or a paid start has its accounts.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Once for each unit and month, at its first hour or else its first start.
        SELECT
            file_of(min(first_place)) AS _file, line_of(min(first_place)) AS _line, 'unit_id' AS column_name, unit_id AS value, month
        FROM modes_used
        ANTI JOIN {batch} USING (unit_id, month)
        GROUP BY ALL
    meta:
      rule: accounts-missing
      unless: [accounts.unit_id, accounts.month]
      description_es: Todo mes con energía o arranques retribuidos tiene sus cuentas.
      message:
        en: "{value} ran or started in month {month}; expected a row for that month in accounts.csv"
        es: "{value} funcionó o arrancó en el mes {month}; se esperaba una fila de ese mes en accounts.csv"

  - type: unexpected_rows_expectation
    description: Where invoices correct the pay for fuel, every active month has one.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Art. 31.2.d. An empty invoice taken for zero would cost the unit half of that month's pay for fuel.
        SELECT a._file, a._line, 'fuel_invoice_eur' AS column_name, '' AS value, a.unit_id, a.month
        FROM {batch} AS a
        SEMI JOIN modes_used USING (unit_id, month)
        CROSS JOIN constants
        CROSS JOIN run
        WHERE run.annual AND run.year_end <= invoices_corrected_until AND a.fuel_invoice_eur IS NULL
    meta:
      rule: fuel-invoice-missing
      description_es: Si las facturas corrigen la retribución por combustible, todo mes con actividad tiene la suya.
      message:
        en: "{unit_id} ran or started in month {month}; this year's annual settlement needs its fuel_invoice_eur"
        es: "{unit_id} funcionó o arrancó en el mes {month}; la liquidación anual de este ejercicio necesita su fuel_invoice_eur"

  - type: unexpected_rows_expectation
    description: Where the generation tax is computed, other costs are too small to hold it as well.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Art. 36. Tolls and operator fees come to far less than the tax does.
        WITH sums AS (
            SELECT sum(other_costs_eur) AS other_costs, coalesce(sum(month_energy), 0) AS energy_mwh FROM variable_months
        )
        SELECT
            (SELECT min(_file) FROM {batch}) AS _file, 'other_costs_eur' AS column_name, other_costs AS value, plausible_other_costs
        FROM sums
        CROSS JOIN constants
        CROSS JOIN scalars
        WHERE compute_generation_tax AND other_costs > plausible_other_costs * energy_mwh
    meta:
      rule: tax-counted-twice
      doubts_money: true
      description_es: Si se calcula el impuesto sobre la producción, los otros costes son demasiado bajos para incluirlo también.
      message:
        en: "other costs add up to {value} EUR, over {plausible_other_costs} EUR for each MWh; if they hold the generation tax, it is being paid twice"
        es: "los otros costes suman {value} EUR, más de {plausible_other_costs} EUR por MWh; si incluyen el impuesto sobre la producción, se está pagando dos veces"

  - type: unexpected_rows_expectation
    description: In a month with dispatch income for several units, not all of it is negative.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Accounting exports show income as a credit, with a minus sign. One unit's may well be negative.
        SELECT _file, min(_line) AS _line, 'dispatch_income_eur' AS column_name, sum(dispatch_income_eur) AS value, month
        FROM {batch}
        SEMI JOIN modes_used USING (unit_id, month)
        WHERE dispatch_income_eur <> 0
        GROUP BY _file, month
        HAVING count(*) > 2 AND max(dispatch_income_eur) < 0
    meta:
      rule: income-sign-reversed
      doubts_money: true
      description_es: En un mes con liquidación del despacho de varios grupos, no toda es negativa.
      message:
        en: "in month {month}, every unit that ran has negative dispatch income; what a unit received is positive, so check the sign"
        es: "en el mes {month}, todos los grupos que funcionaron tienen liquidación del despacho negativa; lo cobrado es positivo, así que compruebe el signo"
