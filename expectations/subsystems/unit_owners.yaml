name: subsystems.unit_owners
expectations:
  - type: unexpected_rows_expectation
    description: A unit's shares add up to 100 % at most.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT
            max(_file) AS _file, arg_max(_line, (_file, _line)) AS _line, 'share_pct' AS column_name, sum(share_pct) AS value,
            unit_id
        FROM (SELECT DISTINCT ON (unit_id, company) * FROM {batch} WHERE unit_id IS NOT NULL ORDER BY _file, _line)
        GROUP BY unit_id
        HAVING value > 100
    meta:
      rule: ownership-invalid
      check: unit-above-whole
      description_es: Las participaciones en una instalación suman el 100 % como máximo.
      message:
        en: "the shares of {unit_id} add up to {value} %; expected 100 at most"
        es: "las participaciones en {unit_id} suman el {value} %; se esperaba 100 como máximo"

  - type: unexpected_rows_expectation
    description: A unit's shares add up to 100 %.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT o._file, o._line, 'share_pct' AS column_name, o.value, unit_id, h.company
        FROM (
            SELECT unit_id, min(_file) AS _file, arg_min(_line, (_file, _line)) AS _line, sum(share_pct) AS value
            FROM {batch}
            GROUP BY unit_id
        ) AS o
        JOIN unit_holders AS h USING (unit_id)
        WHERE o.value < 100
    meta:
      rule: ownership-incomplete
      unless: [unit_owners.unit_id, unit_owners.share_pct]
      description_es: Las participaciones en una instalación suman el 100 %.
      message:
        en: "the shares of {unit_id} add up to {value} %; the rest of its energy and cost stays outside the system"
        es: "las participaciones en {unit_id} suman el {value} %; el resto de su energía y de su coste queda fuera del sistema"
