name: coal.owners
expectations:
  - type: unexpected_rows_expectation
    description: The shares of a plant add up to 100.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A plant is passed over while one of its owners is repeated or could not be read, or an owner's plant is unknown.
        SELECT
            coalesce(min(o._file), p._file) AS _file, coalesce(min(o._line), p._line) AS _line,
            CASE WHEN count(o._line) > 0 THEN 'share_pct' ELSE 'plant' END AS column_name,
            coalesce(sum(o.share_pct), 0) AS value, p.plant
        FROM plants AS p
        LEFT JOIN {batch} AS o ON o.plant = p.plant
        WHERE NOT EXISTS (FROM {batch} ANTI JOIN plants USING (plant))
        GROUP BY p.plant, p._file, p._line
        HAVING value <> 100 AND count(o.share_pct) = count(o._line) AND count(DISTINCT o.company) = count(o._line)
    meta:
      rule: shares-not-100
      description_es: Las participaciones de una central suman 100.
      message:
        en: "the owners' shares of {plant} add up to {value}; expected exactly 100"
        es: "las participaciones en {plant} suman {value}; se esperaba exactamente 100"
