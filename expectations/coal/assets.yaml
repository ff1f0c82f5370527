name: coal.assets
expectations:
  - type: unexpected_rows_expectation
    description: An asset is worth less than a century of its unit's legal fixed O&M.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT
            a._file, a._line, 'opening_net_value_eur' AS column_name, a.opening_net_value_eur AS value, u.companies AS company,
            a.asset, unit, u.net_power_mw
        FROM {batch} AS a
        JOIN settled_units AS u USING (unit)
        CROSS JOIN scalars
        WHERE a.opening_net_value_eur / u.net_power_mw / 100 > nullif(if(u.igcc, fixed_om_igcc_eur_mw, fixed_om_eur_mw), 0)
    meta:
      rule: investment-implausible
      needs_clean: true
      doubts_money: true
      description_es: Un activo vale menos que un siglo del O&M fijo legal de su grupo.
      message:
        en: "{asset} is worth {value} EUR, out of all proportion to the {net_power_mw} MW of {unit}; check that it is in euros"
        es: "{asset} vale {value} EUR, sin proporción con los {net_power_mw} MW de {unit}; compruebe que está en euros"
