name: non-peninsular.fuel
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: fuel-missing, max_value: 0}
    meta:
      rule: fuel-missing
      severity: error
      unless: [fuel.unit_id, fuel.month, fuel.use]
      expects:
        en: Every month with a dispatched hour or a paid start has its fuel.
        es: Todo mes con horas despachadas o arranques retribuidos tiene su combustible.
      message:
        en: "{value} ran or started in month {month}; expected its running mix for that month in fuel.csv"
        es: "{value} funcionó o arrancó en el mes {month}; se esperaba su mezcla de marcha de ese mes en fuel.csv"
