name: subsystems.market
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: market-absent, max_value: 0}
    meta:
      rule: table-missing
      severity: error
      expects:
        en: A run with market results has their table.
        es: Una liquidación con resultados de mercado tiene su tabla.
      message:
        en: "the table {value} (Mercado) is required, because this run takes the market to month {market_month}"
        es: "la tabla {value} (Mercado) es obligatoria, porque esta liquidación toma el mercado hasta el mes {market_month}"

  - type: expect_column_max_to_be_between
    kwargs: {column: market-month-missing, max_value: 0}
    meta:
      rule: market-data-missing
      severity: error
      unless: [market.month]
      expects:
        en: A company has every month up to the cut-off.
        es: Cada empresa tiene todos los meses hasta el corte.
      message:
        en: "{member} has no row for month {value}; expected months 1 to {market_month}"
        es: "{member} no tiene fila del mes {value}; se esperaban los meses 1 a {market_month}"

  - type: expect_column_max_to_be_between
    kwargs: {column: market-demand-zero, max_value: 0}
    meta:
      rule: market-data-missing
      severity: error
      unless:
        [market.month, market.standardised_demand_mwh, composition-invalid, composition.party, composition.company,
         composition.share_pct]
      expects:
        en: Every subsystem has standardised demand.
        es: Cada subsistema tiene demanda estandarizada.
      message:
        en: "the subsystem {value} has no standardised demand in months 1 to {market_month}"
        es: "el subsistema {value} no tiene demanda estandarizada en los meses 1 a {market_month}"
