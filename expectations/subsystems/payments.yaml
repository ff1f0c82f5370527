name: subsystems.payments
expectations:
  - type: unexpected_rows_expectation
    description: A debtor is a subsystem that pays someone else.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'debtor' AS column_name, debtor AS value, payment_id
        FROM {batch}
        JOIN parties ON party = debtor
        WHERE role <> 'subsystem' OR debtor = creditor
    meta:
      rule: payment-invalid
      check: debtor-invalid
      unless: [composition-invalid]
      description_es: El deudor es un subsistema que paga a otro.
      message:
        en: "the debtor of {payment_id} is {value}; expected a subsystem other than the creditor"
        es: "el deudor de {payment_id} es {value}; se esperaba un subsistema distinto del acreedor"

  - type: unexpected_rows_expectation
    description: A payment's kind suits its creditor.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'creditor' AS column_name, creditor AS value, payment_id, kind
        FROM {batch}
        JOIN parties ON party = creditor
        WHERE (role = 'producer') <> (kind = 'producer')
    meta:
      rule: payment-invalid
      check: creditor-invalid
      unless: [composition-invalid]
      description_es: El tipo de un pago corresponde a su acreedor.
      message:
        en: "{payment_id} is of kind {kind} and its creditor is {value}; expected a producer for the kind producer, and a subsystem otherwise"
        es: "{payment_id} es de tipo {kind} y su acreedor es {value}; se esperaba una productora en el tipo producer y un subsistema en los demás"

  - type: unexpected_rows_expectation
    description: A preferential rate is at least half of the points that the order adds to it.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'preferential_rate_pct' AS column_name, preferential_rate_pct AS value, debtor AS company, payment_id
        FROM {batch}
        CROSS JOIN scalars
        WHERE preferential_rate_pct > 0 AND preferential_rate_pct < late_interest_spread_pct / 2
    meta:
      rule: rate-implausible
      doubts_money: true
      description_es: Un tipo preferencial es al menos la mitad de los puntos que la orden le suma.
      message:
        en: "{payment_id} has a preferential rate of {value} %; check that it is a percentage, not a fraction"
        es: "{payment_id} tiene un tipo preferencial del {value} %; compruebe que es un porcentaje y no una fracción"
