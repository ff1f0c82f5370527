name: non-peninsular.starts
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: start-outside-life, max_value: 0}
    meta:
      rule: activity-outside-life
      severity: error
      expects:
        en: A unit starts only within its life.
        es: Un grupo solo arranca dentro de su vida útil.
      message:
        en: "{unit_id} has a start on {value}, outside its life; correct the row, or life_start and life_end"
        es: "{unit_id} tiene un arranque el {value}, fuera de su vida útil; corrija la fila, o life_start y life_end"
