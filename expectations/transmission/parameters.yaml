name: transmission.parameters
expectations:
  - type: unexpected_rows_expectation
    description: Alpha has a value wherever theta must be estimated.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT _file, _line, 'theta' AS column_name, 'alpha' AS value, company, year
        FROM companies
        CROSS JOIN scalars
        WHERE theta IS NULL AND alpha IS NULL
    meta:
      rule: parameter-missing
      check: alpha-missing
      description_es: Alfa tiene valor siempre que haya que estimar theta.
      message:
        en: "alpha has no value for {year}; give it in parameters.csv, or give the theta of {company}"
        es: "alpha no tiene valor en {year}; indíquelo en parameters.csv, o aporte el theta de {company}"

  - type: unexpected_rows_expectation
    description: The prudence rate has a value wherever the penalty applies.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT _file, _line, 'igr' AS column_name, 'prudence_rate' AS value, company, igr, group_igr, prudence_exempt, year
        FROM imprudent
        CROSS JOIN scalars
        CROSS JOIN run
        WHERE prudence_rate IS NULL
    meta:
      rule: parameter-missing
      check: prudence-rate-missing
      description_es: El tipo de la penalización de prudencia tiene valor siempre que esta se aplique.
      message:
        en: "prudence_rate has no value for {year}, and {company} has an IGR of {igr}; give it in parameters.csv"
        es: "prudence_rate no tiene valor en {year}, y {company} tiene un IGR de {igr}; indíquelo en parameters.csv"

  - type: unexpected_rows_expectation
    description: The legal tables hold every value that the run needs.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Only a replaced legal table can lack these. An empty value is never zero, and no other year's stands in for it.
        -- About values for the whole run, which {batch} or the legal tables supply.
        WITH om_years AS (
            SELECT type_code, unnest([
                CASE WHEN days_in_service > 0 THEN settled_year END,
                CASE WHEN days_in_service > 0 AND is_monitored THEN data_year END,
                CASE WHEN theta IS NULL THEN period_first_year - 1 END,
                CASE WHEN theta IS NULL THEN period_first_year END
            ]) AS wanted_year
            FROM (
                SELECT DISTINCT type_code, sign(days_in_service) AS days_in_service, is_monitored, theta
                FROM inventory
                JOIN companies USING (company)
                WHERE has_unit_om AND unit IS NOT NULL
            )
            CROSS JOIN period
        )
        SELECT DISTINCT 'om_unit_values' AS wanted, type_code || ', ' || wanted_year AS value
        FROM om_years AS w
        ANTI JOIN law_om_unit_values_all AS v ON v.type_code = w.type_code AND wanted_year BETWEEN valid_from AND valid_to
        WHERE wanted_year IS NOT NULL
        UNION ALL
        SELECT DISTINCT 'investment_unit_values', type_code || ', ' || commissioning_year
        FROM in_service AS a
        CROSS JOIN period
        ANTI JOIN law_investment_unit_values_all AS v
            ON v.type_code = a.type_code AND commissioning_year BETWEEN valid_from AND valid_to
        WHERE unit IS NOT NULL AND commissioning_year >= unit_values_from
        UNION ALL
        SELECT 'rates', rate_year::VARCHAR FROM rates WHERE trf IS NULL OR rows_in_law > 1
        UNION ALL
        SELECT 'constants', name
        FROM (SELECT COLUMNS(*) IS NULL FROM constants) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
        WHERE is_absent
        UNION ALL
        SELECT 'scalars', name
        FROM (SELECT COLUMNS('^availability_') IS NULL FROM scalars) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
        CROSS JOIN period
        WHERE is_absent AND NOT is_amended
    meta:
      rule: parameter-missing
      check: legal-value-missing
      description_es: Las tablas legales contienen todos los valores que necesita la liquidación.
      message:
        en: "the legal table {wanted} must have exactly one value for {value}"
        es: "la tabla legal {wanted} debe tener un valor, y solo uno, para {value}"

  - type: unexpected_rows_expectation
    description: Each year past an asset's life falls in one band.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT DISTINCT 'life_extension' AS wanted, years_past_life AS value FROM life_extensions WHERE bands <> 1
    meta:
      rule: parameter-missing
      check: extension-band-missing
      needs_clean: true
      description_es: Cada año de extensión de vida útil cae en un solo tramo.
      message:
        en: "the legal table {wanted} must have exactly one band for year {value}"
        es: "la tabla legal {wanted} debe tener un tramo, y solo uno, para el año {value}"

  - type: unexpected_rows_expectation
    description: The shipped financial rates are used.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- The engine compares scalars with scalars.csv, where the rates are not.
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT v._file, v._line, 'value' AS column_name, v.value, v.name, r.trf AS shipped, c.company
        FROM scalar_values AS v
        JOIN law_rates_all AS r ON try_cast(replace(v.name, 'trf_', '') AS INTEGER) BETWEEN r.valid_from AND r.valid_to
        CROSS JOIN (SELECT list(company) FILTER (company IS NOT NULL) AS company FROM companies) AS c
        WHERE v.origin = 'inputs' AND try_cast(v.value AS DECIMAL(24, 12)) <> r.trf
    meta:
      rule: parameter-overridden
      check: rate-overridden
      description_es: Se usan las tasas de retribución financiera incluidas.
      message:
        en: "{name} is {value} instead of {shipped}"
        es: "{name} es {value} en lugar de {shipped}"

  - type: unexpected_rows_expectation
    description: The whole method for the year was read in the law.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- About values for the whole run, which {batch} or the legal tables supply.
        SELECT settled_year AS value FROM period WHERE is_amended
    meta:
      rule: period-2026-partly-reconstructed
      description_es: Todo el método del ejercicio se ha leído en la norma.
      message:
        en: "the formulas that Circular 7/2025 sets for {value} are rebuilt from its prose or supplied by the user"
        es: "las fórmulas que la Circular 7/2025 fija para {value} se reconstruyen con su texto o las aporta el usuario"
