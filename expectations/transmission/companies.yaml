name: transmission.companies
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: year-mismatch, max_value: 0}
    meta:
      rule: year-mismatch
      severity: error
      expects:
        en: Each company's row is for the year being settled.
        es: La fila de cada empresa es del ejercicio liquidado.
      message:
        en: "the row of {company} is for {value}; expected {settled_year}"
        es: "la fila de {company} es de {value}; se esperaba {settled_year}"

  - type: expect_column_max_to_be_between
    kwargs: {column: igr-missing, max_value: 0}
    meta:
      rule: value-missing
      severity: error
      expects:
        en: The IGR is given once the prudence penalty applies.
        es: Consta el IGR desde que rige la penalización de prudencia.
      message:
        en: "igr is empty for {company}; it is required from {prudence_from}"
        es: "falta el igr de {company}; es obligatorio desde {prudence_from}"

  - type: expect_column_max_to_be_between
    kwargs: {column: supplied-amount-missing, max_value: 0}
    meta:
      rule: value-missing
      severity: error
      expects:
        en: The amounts of the amended method that are not computed are given.
        es: Constan los importes del método modificado que no se calculan.
      message:
        en: "{column_name} is empty for {company}; it is not computed, so give the amount, or 0"
        es: "falta {column_name} de {company}; no se calcula, así que indique el importe, o 0"

  - type: expect_column_max_to_be_between
    kwargs: {column: theta-estimated, max_value: 0}
    meta:
      rule: theta-estimated
      severity: warning
      needs_clean: true
      expects:
        en: Each company gives the efficiency factor set for the period.
        es: Cada empresa aporta el factor de eficiencia fijado para el periodo.
      message:
        en: "{company} gives no theta, so it was estimated from the inventory as {value}"
        es: "{company} no aporta theta, así que se ha estimado con el inventario en {value}"

  - type: expect_column_max_to_be_between
    kwargs: {column: availability-history-short, max_value: 0}
    meta:
      rule: availability-history-short
      severity: warning
      needs_clean: true
      expects:
        en: A company with monitored assets gives all its earlier availability indices.
        es: Una empresa con instalaciones computables aporta todos sus índices de disponibilidad anteriores.
      message:
        en: "{company} gives {value} of its {history_years} earlier availability indices; with none, its incentive is 0"
        es: "{company} aporta {value} de sus {history_years} índices de disponibilidad anteriores; sin ninguno, su incentivo es 0"

  - type: expect_column_max_to_be_between
    kwargs: {column: plan-limit-missing, max_value: 0}
    meta:
      rule: plan-limit-missing
      severity: warning
      needs_clean: true
      expects:
        en: A company that invested gives its approved volume.
        es: Una empresa que ha invertido aporta su volumen aprobado.
      message:
        en: "{company} invested {plan_volume} EUR and gives no plan_limit, so no cut was tested"
        es: "{company} invirtió {plan_volume} EUR y no aporta plan_limit, así que no se ha comprobado el exceso"

  - type: expect_column_max_to_be_between
    kwargs: {column: plan-limit-exceeded, max_value: 0}
    meta:
      rule: plan-limit-exceeded
      severity: warning
      needs_clean: true
      expects:
        en: Investment stays within the approved volume.
        es: La inversión no supera el volumen aprobado.
      message:
        en: "{company} invested {plan_volume} EUR, above the {value} EUR approved (art. 12.3)"
        es: "{company} invirtió {plan_volume} EUR, más de los {value} EUR aprobados (art. 12.3)"

  - type: expect_column_max_to_be_between
    kwargs: {column: pre1998-block-unpaid, max_value: 0}
    meta:
      rule: pre1998-block-unpaid
      severity: warning
      needs_clean: true
      expects:
        en: The pre-1998 block is spent before the amended method drops it.
        es: Las instalaciones anteriores a 1998 agotan su vida antes de que el método modificado las suprima.
      message:
        en: "the pre-1998 block of {company} runs to {block_last_year}, but the amended art. 6.1 pays nothing for it"
        es: "las instalaciones anteriores a 1998 de {company} tienen vida hasta {block_last_year}, pero el art. 6.1 modificado no retribuye su inversión"

  - type: expect_column_max_to_be_between
    kwargs: {column: uncovered-income-above-income, max_value: 0}
    meta:
      rule: uncovered-income-above-income
      severity: error
      expects:
        en: The income that the resolution does not cover is part of the income from other activities.
        es: Los ingresos no cubiertos por la resolución son parte de los ingresos por otras actividades.
      message:
        en: "{company} has {value} EUR of uncovered income, more than its whole other_activities_income of {income} EUR"
        es: "{company} declara {value} EUR de ingresos sin resolución, más que el total de other_activities_income, {income} EUR"

  - type: expect_column_max_to_be_between
    kwargs: {column: other-income-ignored, max_value: 0}
    meta:
      rule: other-income-ignored
      severity: warning
      needs_clean: true
      expects:
        en: A company with an adjustment by resolution says how much of its other income that leaves uncovered.
        es: Una empresa con ajuste por resolución indica qué parte de sus otros ingresos queda sin cubrir.
      message:
        en: "only the adjustment of {company} is deducted, and none of its {income} EUR of income; give the part that the resolution does not cover, or 0"
        es: "a {company} solo se le descuenta el ajuste, y nada de sus {income} EUR de ingresos; indique la parte que la resolución no cubre, o 0"

  - type: expect_column_max_to_be_between
    kwargs: {column: company-without-assets, max_value: 0}
    meta:
      rule: company-without-assets
      severity: warning
      needs_clean: true
      expects:
        en: Every company has rows in the inventory.
        es: Toda empresa tiene filas en el inventario.
      message:
        en: "{company} has no asset in the inventory, so it earns no O&M and no life extension"
        es: "{company} no tiene instalaciones en el inventario, así que no cobra O&M ni extensión de vida útil"
