name: non-peninsular.starts
expectations:
  - type: unexpected_rows_expectation
    description: A unit starts only within its life.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step run_starts.
        SELECT _file, _line, 'date' AS column_name, date AS value, unit_id
        FROM run_starts
        WHERE NOT is_in_life
    meta:
      rule: activity-outside-life
      check: start-outside-life
      description_es: Un grupo solo arranca dentro de su vida útil.
      message:
        en: "{unit_id} has a start on {value}, outside its life; correct the row, or life_start and life_end"
        es: "{unit_id} tiene un arranque el {value}, fuera de su vida útil; corrija la fila, o life_start y life_end"
