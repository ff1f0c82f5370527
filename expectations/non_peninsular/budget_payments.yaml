name: non-peninsular.budget_payments
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: payment-company-unknown, max_value: 0}
    meta:
      rule: reference-unknown
      severity: error
      unless: [units.company, transfers.company, transfers.date]
      expects:
        en: A budget payment that counts names a company of the run.
        es: Un pago de los Presupuestos que computa cita a una empresa de la liquidación.
      message:
        en: "company is '{value}', which holds no unit in this run"
        es: "company es '{value}', que no es titular de ningún grupo en esta liquidación"

  - type: expect_column_max_to_be_between
    kwargs: {column: budget-payments-ignored, max_value: 0}
    meta:
      rule: budget-payments-ignored
      severity: warning
      unless: [parameters.value]
      expects:
        en: Budget payments come only with a split of the financing.
        es: Los pagos de los Presupuestos solo se aportan si se reparte la financiación.
      message:
        en: "these payments are not used; to split the financing, set split_financing to true in parameters.csv"
        es: "estos pagos no se usan; para repartir la financiación, ponga split_financing a verdadero en parameters.csv"
