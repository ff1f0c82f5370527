name: non-peninsular.budget_payments
expectations:
  - type: unexpected_rows_expectation
    description: A budget payment that counts names a company of the run.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A buyer has figures only once the run counts a transfer to it.
        -- Reads {batch} through the step counted_payments.
        SELECT p._file, p._line, 'company' AS column_name, p.company AS value
        FROM counted_payments AS p
        ANTI JOIN unit_holders USING (company)
    meta:
      rule: reference-unknown
      check: payment-company-unknown
      unless: [units.company, transfers.company, transfers.date]
      description_es: Un pago de los Presupuestos que computa cita a una empresa de la liquidación.
      message:
        en: "company is '{value}', which holds no unit in this run"
        es: "company es '{value}', que no es titular de ningún grupo en esta liquidación"

  - type: unexpected_rows_expectation
    description: Budget payments come only with a split of the financing.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- About the run as a whole, and no single row of {batch}.
        SELECT f._file, f.table_name AS value
        FROM files AS f
        CROSS JOIN given
        CROSS JOIN scalars
        WHERE f.table_name = 'budget_payments' AND given.budget_payments AND split_financing IS NOT TRUE
    meta:
      rule: budget-payments-ignored
      unless: [parameters.value]
      description_es: Los pagos de los Presupuestos solo se aportan si se reparte la financiación.
      message:
        en: "these payments are not used; to split the financing, set split_financing to true in parameters.csv"
        es: "estos pagos no se usan; para repartir la financiación, ponga split_financing a verdadero en parameters.csv"
