name: subsystems.payments
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: debtor-invalid, max_value: 0}
    meta:
      rule: payment-invalid
      severity: error
      unless: [composition-invalid]
      expects:
        en: A debtor is a subsystem that pays someone else.
        es: El deudor es un subsistema que paga a otro.
      message:
        en: "the debtor of {payment_id} is {value}; expected a subsystem other than the creditor"
        es: "el deudor de {payment_id} es {value}; se esperaba un subsistema distinto del acreedor"

  - type: expect_column_max_to_be_between
    kwargs: {column: creditor-invalid, max_value: 0}
    meta:
      rule: payment-invalid
      severity: error
      unless: [composition-invalid]
      expects:
        en: A payment's kind suits its creditor.
        es: El tipo de un pago corresponde a su acreedor.
      message:
        en: "{payment_id} is of kind {kind} and its creditor is {value}; expected a producer for the kind producer, and a subsystem otherwise"
        es: "{payment_id} es de tipo {kind} y su acreedor es {value}; se esperaba una productora en el tipo producer y un subsistema en los demás"
