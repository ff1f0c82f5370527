name: coal.receipts
expectations:
  - type: unexpected_rows_expectation
    description: A receipt is less than five years of its unit's legal fixed O&M.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT r._file, r._line, 'amount_eur' AS column_name, r.amount_eur AS value, u.companies AS company, unit, u.net_power_mw
        FROM {batch} AS r
        JOIN settled_units AS u USING (unit)
        CROSS JOIN scalars
        WHERE abs(r.amount_eur) / u.net_power_mw / 5 > nullif(if(u.igcc, fixed_om_igcc_eur_mw, fixed_om_eur_mw), 0)
    meta:
      rule: receipt-implausible
      needs_clean: true
      doubts_money: true
      description_es: Un cobro es menor que cinco años del O&M fijo legal de su grupo.
      message:
        en: "{unit} received {value} EUR, out of all proportion to its {net_power_mw} MW; check the file's unit"
        es: "{unit} cobró {value} EUR, sin proporción con sus {net_power_mw} MW; compruebe la unidad del fichero"
