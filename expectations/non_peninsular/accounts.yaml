name: non-peninsular.accounts
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: accounts-outside-life, max_value: 0}
    meta:
      rule: activity-outside-life
      severity: error
      expects:
        en: A unit with no life hours in the year has no accounts.
        es: Un grupo sin horas de vida en el año no tiene cuentas.
      message:
        en: "{value} has accounts, but no life hours in this year; correct the row, or life_start and life_end"
        es: "{value} tiene cuentas, pero ninguna hora de vida en este año; corrija la fila, o life_start y life_end"

  - type: expect_column_max_to_be_between
    kwargs: {column: accounts-missing, max_value: 0}
    meta:
      rule: accounts-missing
      severity: error
      unless: [accounts.unit_id, accounts.month]
      expects:
        en: Every month with energy or a paid start has its accounts.
        es: Todo mes con energía o arranques retribuidos tiene sus cuentas.
      message:
        en: "{value} ran or started in month {month}; expected a row for that month in accounts.csv"
        es: "{value} funcionó o arrancó en el mes {month}; se esperaba una fila de ese mes en accounts.csv"

  - type: expect_column_max_to_be_between
    kwargs: {column: fuel-invoice-missing, max_value: 0}
    meta:
      rule: fuel-invoice-missing
      severity: error
      expects:
        en: Where invoices correct the pay for fuel, every active month has one.
        es: Si las facturas corrigen la retribución por combustible, todo mes con actividad tiene la suya.
      message:
        en: "{unit_id} ran or started in month {month}; this year's annual settlement needs its fuel_invoice_eur"
        es: "{unit_id} funcionó o arrancó en el mes {month}; la liquidación anual de este ejercicio necesita su fuel_invoice_eur"

  - type: expect_column_max_to_be_between
    kwargs: {column: tax-counted-twice, max_value: 0}
    meta:
      rule: tax-counted-twice
      severity: warning
      expects:
        en: Where the generation tax is computed, other costs are too small to hold it as well.
        es: Si se calcula el impuesto sobre la producción, los otros costes son demasiado bajos para incluirlo también.
      message:
        en: "other costs add up to {value} EUR, over {plausible_other_costs} EUR for each MWh; if they hold the generation tax, it is being paid twice"
        es: "los otros costes suman {value} EUR, más de {plausible_other_costs} EUR por MWh; si incluyen el impuesto sobre la producción, se está pagando dos veces"
