name: transmission.companies
expectations:
  - type: unexpected_rows_expectation
    description: Each company's row is for the year being settled.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'year' AS column_name, c.year AS value, company, run.year AS settled_year
        FROM {batch} AS c
        CROSS JOIN run
        WHERE c.year <> run.year
    meta:
      rule: year-mismatch
      description_es: La fila de cada empresa es del ejercicio liquidado.
      message:
        en: "the row of {company} is for {value}; expected {settled_year}"
        es: "la fila de {company} es de {value}; se esperaba {settled_year}"

  - type: unexpected_rows_expectation
    description: The IGR is given once the prudence penalty applies.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'igr' AS column_name, '' AS value, company, prudence_from
        FROM {batch}
        CROSS JOIN period
        WHERE igr IS NULL AND settled_year >= prudence_from
    meta:
      rule: value-missing
      check: igr-missing
      description_es: Consta el IGR desde que rige la penalización de prudencia.
      message:
        en: "igr is empty for {company}; it is required from {prudence_from}"
        es: "falta el igr de {company}; es obligatorio desde {prudence_from}"

  - type: unexpected_rows_expectation
    description: The amounts of the amended method that are not computed are given.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        WITH wanted AS (
            SELECT
                _file, _line, company,
                unnest(['quality_incentive', 'work_in_progress']) AS column_name,
                unnest([quality_incentive, work_in_progress]) AS amount
            FROM {batch}
            CROSS JOIN period
            WHERE is_amended
            UNION ALL
            SELECT _file, _line, company, column_name, amount FROM adjustments_due
        )
        SELECT _file, _line, column_name, '' AS value, company
        FROM wanted
        ANTI JOIN faults USING (_file, _line, column_name)
        WHERE amount IS NULL
    meta:
      rule: value-missing
      check: supplied-amount-missing
      description_es: Constan los importes del método modificado que no se calculan.
      message:
        en: "{column_name} is empty for {company}; it is not computed, so give the amount, or 0"
        es: "falta {column_name} de {company}; no se calcula, así que indique el importe, o 0"

  - type: unexpected_rows_expectation
    description: Each company gives the efficiency factor set for the period.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'theta' AS column_name, t.theta AS value, company
        FROM {batch}
        JOIN thetas AS t USING (company)
        WHERE is_theta_estimated
    meta:
      rule: theta-estimated
      needs_clean: true
      description_es: Cada empresa aporta el factor de eficiencia fijado para el periodo.
      message:
        en: "{company} gives no theta, so it was estimated from the inventory as {value}"
        es: "{company} no aporta theta, así que se ha estimado con el inventario en {value}"

  - type: unexpected_rows_expectation
    description: A company with monitored assets gives all its earlier availability indices.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT
            _file, _line, 'availability_n3' AS column_name, company, history_years,
            list_count([availability_n3, availability_n4, availability_n5]) AS value
        FROM {batch}
        SEMI JOIN asset_availability USING (company)
        CROSS JOIN period
        WHERE NOT is_amended AND value < history_years
    meta:
      rule: availability-history-short
      needs_clean: true
      description_es: Una empresa con instalaciones computables aporta todos sus índices de disponibilidad anteriores.
      message:
        en: "{company} gives {value} of its {history_years} earlier availability indices; with none, its incentive is 0"
        es: "{company} aporta {value} de sus {history_years} índices de disponibilidad anteriores; sin ninguno, su incentivo es 0"

  - type: unexpected_rows_expectation
    description: A company that invested gives its approved volume.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'plan_limit' AS column_name, '' AS value, company, plan_volume
        FROM {batch} AS c
        JOIN plan_reductions USING (company)
        WHERE c.plan_limit IS NULL AND plan_volume > 0
    meta:
      rule: plan-limit-missing
      needs_clean: true
      description_es: Una empresa que ha invertido aporta su volumen aprobado.
      message:
        en: "{company} invested {plan_volume} EUR and gives no plan_limit, so no cut was tested"
        es: "{company} invirtió {plan_volume} EUR y no aporta plan_limit, así que no se ha comprobado el exceso"

  - type: unexpected_rows_expectation
    description: Investment stays within the approved volume.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'plan_limit' AS column_name, c.plan_limit AS value, company, plan_volume
        FROM {batch} AS c
        JOIN plan_reductions USING (company)
        WHERE plan_volume > c.plan_limit
    meta:
      rule: plan-limit-exceeded
      needs_clean: true
      description_es: La inversión no supera el volumen aprobado.
      message:
        en: "{company} invested {plan_volume} EUR, above the {value} EUR approved (art. 12.3)"
        es: "{company} invirtió {plan_volume} EUR, más de los {value} EUR aprobados (art. 12.3)"

  - type: unexpected_rows_expectation
    description: The pre-1998 block is spent before the amended method drops it.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'pre1998_residual_life' AS column_name, pre1998_residual_life AS value, company, block_last_year
        FROM {batch}
        JOIN blocks USING (company)
        CROSS JOIN period
        WHERE is_amended AND block_last_year >= settled_year
    meta:
      rule: pre1998-block-unpaid
      needs_clean: true
      description_es: Las instalaciones anteriores a 1998 agotan su vida antes de que el método modificado las suprima.
      message:
        en: "the pre-1998 block of {company} runs to {block_last_year}, but the amended art. 6.1 pays nothing for it"
        es: "las instalaciones anteriores a 1998 de {company} tienen vida hasta {block_last_year}, pero el art. 6.1 modificado no retribuye su inversión"

  - type: expect_column_pair_values_a_to_be_greater_than_b
    description: The income that the resolution does not cover is part of the income from other activities.
    severity: critical
    kwargs:
      column_A: other_activities_income
      column_B: other_activities_uncovered_income
      or_equal: true
      ignore_row_if: either_value_is_missing
    meta:
      rule: uncovered-income-above-income
      column: other_activities_uncovered_income
      description_es: Los ingresos no cubiertos por la resolución son parte de los ingresos por otras actividades.
      message:
        en: "{company} has {value} EUR of uncovered income, more than its whole other_activities_income of {other_activities_income} EUR"
        es: "{company} declara {value} EUR de ingresos sin resolución, más que el total de other_activities_income, {other_activities_income} EUR"

  - type: unexpected_rows_expectation
    description: A company with an adjustment by resolution says how much of its other income that leaves uncovered.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT
            _file, _line, 'other_activities_uncovered_income' AS column_name, '' AS value, company,
            other_activities_income AS income
        FROM {batch}
        WHERE other_activities_adjustment IS NOT NULL AND other_activities_income > 0
            AND other_activities_uncovered_income IS NULL
    meta:
      rule: other-income-ignored
      needs_clean: true
      description_es: Una empresa con ajuste por resolución indica qué parte de sus otros ingresos queda sin cubrir.
      message:
        en: "only the adjustment of {company} is deducted, and none of its {income} EUR of income; give the part that the resolution does not cover, or 0"
        es: "a {company} solo se le descuenta el ajuste, y nada de sus {income} EUR de ingresos; indique la parte que la resolución no cubre, o 0"

  - type: unexpected_rows_expectation
    description: Every company has rows in the inventory.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'company' AS column_name, company AS value, company
        FROM {batch}
        ANTI JOIN assets USING (company)
    meta:
      rule: company-without-assets
      needs_clean: true
      description_es: Toda empresa tiene filas en el inventario.
      message:
        en: "{company} has no asset in the inventory, so it earns no O&M and no life extension"
        es: "{company} no tiene instalaciones en el inventario, así que no cobra O&M ni extensión de vida útil"

  - type: unexpected_rows_expectation
    description: An earlier availability index is at least a tenth of the target.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, column_name, value, company, availability_target
        FROM {batch}
        UNPIVOT (value FOR column_name IN (availability_n3, availability_n4, availability_n5))
        CROSS JOIN scalars
        WHERE value > 0 AND value < availability_target / 10
    meta:
      rule: availability-implausible
      doubts_money: true
      description_es: Un índice de disponibilidad anterior es al menos la décima parte del objetivo.
      message:
        en: "{column_name} of {company} is {value} %, against a target of {availability_target} %; check that it is a percentage, not a fraction"
        es: "{column_name} de {company} es del {value} %, frente a un objetivo del {availability_target} %; compruebe que es un porcentaje y no una fracción"

  - type: expect_column_values_to_be_between
    description: The efficiency factor does not double the O&M.
    severity: warning
    kwargs: {column: theta, max_value: 1, strict_max: true}
    meta:
      rule: theta-implausible
      doubts_money: true
      description_es: El factor de eficiencia no duplica la retribución por O&M.
      message:
        en: "theta of {company} is {value}, which would at least double its O&M; check that it is a fraction, not a percentage"
        es: "el theta de {company} es {value}, que al menos duplicaría su O&M; compruebe que es una fracción y no un porcentaje"
