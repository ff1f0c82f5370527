name: subsystems.market
expectations:
  - type: unexpected_rows_expectation
    description: A run with market results has their table.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT 'market' AS value, market_month FROM period WHERE market_month > 0 AND NOT EXISTS (FROM {batch})
    meta:
      rule: table-missing
      check: market-absent
      description_es: Una liquidación con resultados de mercado tiene su tabla.
      message:
        en: "the table {value} (Mercado) is required, because this run takes the market to month {market_month}"
        es: "la tabla {value} (Mercado) es obligatoria, porque esta liquidación toma el mercado hasta el mes {market_month}"

  - type: unexpected_rows_expectation
    description: A company has every month up to the cut-off.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        WITH listed AS (
            SELECT company, min(_file) AS _file, arg_min(_line, (_file, _line)) AS _line
            FROM {batch}
            SEMI JOIN members USING (company)
            GROUP BY company
        )
        SELECT _file, _line, 'month' AS column_name, month AS value, company AS member, market_month
        FROM (FROM listed, period, range(1, 13) AS months (month) WHERE month <= market_month)
        ANTI JOIN {batch} USING (company, month)
        WHERE NOT EXISTS (FROM {batch} ANTI JOIN members USING (company))
    meta:
      rule: market-data-missing
      check: market-month-missing
      unless: [market.month]
      description_es: Cada empresa tiene todos los meses hasta el corte.
      message:
        en: "{member} has no row for month {value}; expected months 1 to {market_month}"
        es: "{member} no tiene fila del mes {value}; se esperaban los meses 1 a {market_month}"

  - type: unexpected_rows_expectation
    description: Every subsystem has standardised demand.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT
            (SELECT min(_file) FROM {batch}) AS _file,
            'standardised_demand_mwh' AS column_name, subsystem AS value, market_month
        FROM market_results, period
        WHERE market_month > 0 AND standardised_demand_mwh = 0
            AND EXISTS (FROM {batch}) AND NOT EXISTS (FROM {batch} ANTI JOIN members USING (company))
    meta:
      rule: market-data-missing
      check: market-demand-zero
      unless: [market.month, market.standardised_demand_mwh, composition-invalid, composition.party, composition.company, composition.share_pct]
      description_es: Cada subsistema tiene demanda estandarizada.
      message:
        en: "the subsystem {value} has no standardised demand in months 1 to {market_month}"
        es: "el subsistema {value} no tiene demanda estandarizada en los meses 1 a {market_month}"

  - type: unexpected_rows_expectation
    description: A month's revenue for each MWh is within ten times the median of all companies and months.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'revenue_pta' AS column_name, revenue_pta AS value, company AS member, month, standardised_demand_mwh
        FROM (SELECT *, revenue_pta / standardised_demand_mwh AS per_mwh FROM {batch} WHERE revenue_pta > 0 AND standardised_demand_mwh > 0)
        QUALIFY count(*) OVER () >= 3 AND per_mwh / median(per_mwh) OVER () NOT BETWEEN 0.1 AND 10
    meta:
      rule: revenue-implausible
      doubts_money: true
      description_es: El ingreso por MWh de un mes no se aleja más de diez veces de la mediana de las empresas y los meses.
      message:
        en: "{member} bills {value} pta for {standardised_demand_mwh} MWh in month {month}, far from the others; check that these are pesetas and MWh"
        es: "{member} factura {value} pta por {standardised_demand_mwh} MWh en el mes {month}, muy lejos de los demás; compruebe que son pesetas y MWh"
