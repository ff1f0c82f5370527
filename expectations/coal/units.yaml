name: coal.units
expectations:
  - type: unexpected_rows_expectation
    description: No unit has a plant's id, or a slash in its own.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Plants, units and plant/supplier pairs all name items of one list of figures.
        SELECT _file, _line, 'unit' AS column_name, unit AS value
        FROM {batch}
        WHERE contains(unit, '/') OR unit IN (SELECT plant FROM plants)
    meta:
      rule: id-clash
      check: unit-id-clash
      description_es: Ningún grupo lleva el código de una central ni una barra en el suyo.
      message:
        en: "the unit '{value}' has a plant's id or holds '/'; rename it"
        es: "el grupo '{value}' lleva el código de una central o contiene '/'; cámbielo"

  - type: unexpected_rows_expectation
    description: In a year of free allowances, each plant gives its allocation, or each of its units its CO2 cost.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        SELECT u._file, u._line, 'co2_cost_eur_mwh' AS column_name, u.unit, plant, run.year
        FROM settled_units AS u
        JOIN plant_terms AS p USING (plant)
        CROSS JOIN mechanism
        CROSS JOIN run
        WHERE has_free_co2 AND u.co2_cost_eur_mwh IS NULL AND p.free_allocation_t IS NULL
    meta:
      rule: co2-cost-missing
      unless: [plants.free_allocation_t]
      description_es: En un año con derechos gratuitos, cada central aporta su asignación, o cada uno de sus grupos su coste de CO2.
      message:
        en: "allowances were free in {year}; give free_allocation_t for {plant}, 0 included, or co2_cost_eur_mwh for {unit}"
        es: "en {year} había derechos gratuitos; indique free_allocation_t de {plant}, aunque sea 0, o co2_cost_eur_mwh de {unit}"

  - type: unexpected_rows_expectation
    description: A unit that produced has burnt fuel.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A record that is refused on other grounds may be the missing fuel.
        WITH refused AS (
            SELECT DISTINCT u.unit
            FROM fuel_consumption AS f
            LEFT JOIN {batch} AS u ON u.unit = f.unit
            CROSS JOIN run
            WHERE (
                u.unit IS NOT NULL AND year(date) = run.year AND quantity >= 0 AND hhv_te > 0
                AND (justified_quantity IS NULL OR fuel = 'auxiliary')
            ) IS NOT TRUE
        )
        SELECT u._file, u._line, 'unit' AS column_name, u.unit AS value, h.epc_mwh, c.cutoff_date
        FROM settled_units AS u
        JOIN cutoffs AS c USING (plant)
        JOIN unit_heat AS h USING (unit)
        WHERE h.epc_mwh > 0 AND h.total_heat_te = 0 AND NOT EXISTS (FROM refused AS r WHERE coalesce(r.unit = u.unit, true))
    meta:
      rule: production-without-fuel
      description_es: Un grupo que ha producido ha consumido combustible.
      message:
        en: "{value} produced {epc_mwh} MWh up to {cutoff_date}, and has no fuel burnt by then"
        es: "{value} produjo {epc_mwh} MWh hasta el {cutoff_date} y no tiene consumo de combustible hasta esa fecha"

  - type: unexpected_rows_expectation
    description: Specific consumption is not above its reference (annex I.9.a).
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        SELECT
            u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
            round(specific_consumption_te_mwh, 6) AS found, reference_consumption_te_mwh AS reference
        FROM settled_units AS u
        JOIN fuel_mixes USING (unit)
        WHERE justify_specific_consumption = 1
    meta:
      rule: specific-consumption-high
      needs_clean: true
      description_es: El consumo específico no supera el de referencia (anexo I.9.a).
      message:
        en: "{value} used {found} te/MWh, above the reference of {reference}; a justification is due"
        es: "{value} consumió {found} te/MWh, por encima de la referencia de {reference}; procede justificarlo"

  - type: unexpected_rows_expectation
    description: The share of domestic coal is not below its reference (annex I.9.b).
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        SELECT
            u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
            round(domestic_coal_share, 6) AS found, reference_domestic_share AS reference
        FROM settled_units AS u
        JOIN fuel_mixes USING (unit)
        WHERE justify_domestic_share = 1
    meta:
      rule: domestic-share-low
      needs_clean: true
      description_es: La proporción de carbón autóctono no es inferior a la de referencia (anexo I.9.b).
      message:
        en: "{value} has a domestic share of {found}, below the reference of {reference}; a justification is due"
        es: "{value} tiene un tanto por uno de autóctono de {found}, inferior a la referencia de {reference}; procede justificarlo"

  - type: unexpected_rows_expectation
    description: Mandated coal and authorised stock cover the programmed energy.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        SELECT
            u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
            round(coal_coverage, 6) AS coverage
        FROM settled_units AS u
        JOIN regulated_energies USING (unit)
        WHERE programmed_mwh > 0 AND coal_coverage < 1
    meta:
      rule: coal-coverage-short
      needs_clean: true
      description_es: El carbón obligatorio y el stock autorizado cubren la energía programada.
      message:
        en: "eligible coal covers {coverage} of the programmed energy of {value}; the rest is valued at the day-ahead price"
        es: "el carbón computable cubre {coverage} de la energía programada de {value}; el resto se valora al precio del mercado diario"

  - type: unexpected_rows_expectation
    description: Every unit in the mechanism has produced.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        SELECT
            u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
            cutoff_date
        FROM settled_units AS u
        JOIN cutoffs USING (plant)
        JOIN unit_energies USING (unit)
        WHERE epc_mwh = 0
    meta:
      rule: unit-no-production
      needs_clean: true
      description_es: Todos los grupos adscritos han producido.
      message:
        en: "{value} produced nothing up to {cutoff_date}, so it earns no regulated remuneration"
        es: "{value} no produjo nada hasta el {cutoff_date}, así que no percibe retribución regulada"

  - type: unexpected_rows_expectation
    description: The gasification plant claims no supplement for desulphurisation.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        SELECT _file, _line, 'desulphurisation' AS column_name, desulphurisation AS value, unit, companies AS company
        FROM settled_units
        WHERE igcc AND desulphurisation
    meta:
      rule: igcc-with-desulphurisation
      description_es: La central de gasificación no declara el suplemento por desulfuración.
      message:
        en: "{unit} is the gasification plant, and is paid the supplements for desulphurisation as declared; check that they are due"
        es: "{unit} es la central de gasificación y cobra los suplementos por desulfuración según lo declarado; compruebe que proceden"

  - type: unexpected_rows_expectation
    description: Specific consumption is that of a coal plant.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        SELECT
            u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
            round(specific_consumption_te_mwh, 6) AS found,
            min_specific_consumption_te_mwh AS lowest, max_specific_consumption_te_mwh AS highest
        FROM settled_units AS u
        JOIN fuel_mixes USING (unit)
        CROSS JOIN constants
        WHERE specific_consumption_te_mwh NOT BETWEEN lowest AND highest
    meta:
      rule: specific-consumption-implausible
      needs_clean: true
      doubts_money: true
      description_es: El consumo específico es propio de una central de carbón.
      message:
        en: "{value} used {found} te/MWh, outside {lowest} to {highest}; check its fuel and production"
        es: "{value} consumió {found} te/MWh, fuera del intervalo de {lowest} a {highest}; revise sus consumos y su producción"

  - type: unexpected_rows_expectation
    description: The emission factor is that of a coal plant.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        SELECT
            u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
            round(emission_factor_t_mwh, 6) AS found, min_emission_factor_t_mwh AS lowest, max_emission_factor_t_mwh AS highest
        FROM settled_units AS u
        JOIN unit_costs USING (unit)
        CROSS JOIN constants
        WHERE emission_factor_t_mwh NOT BETWEEN lowest AND highest
    meta:
      rule: emission-factor-implausible
      needs_clean: true
      doubts_money: true
      description_es: El factor de emisión es propio de una central de carbón.
      message:
        en: "{value} emitted {found} t/MWh, outside {lowest} to {highest}; do emissions and production cover the same span?"
        es: "{value} emitió {found} t/MWh, fuera del intervalo de {lowest} a {highest}; ¿abarcan emisiones y producción el mismo periodo?"

  - type: unexpected_rows_expectation
    description: A unit burns main fuel in the months in which it produces, and in no other.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step settled_units.
        WITH activity AS (
            SELECT DISTINCT unit, month(date) AS month FROM production WHERE net_mwh > 0
            UNION ALL
            SELECT DISTINCT unit, month(date) FROM fuel_consumption WHERE quantity > 0 AND fuel <> 'auxiliary'
        ),
        one_sided AS (SELECT unit, month FROM activity GROUP BY ALL HAVING count(*) = 1)
        SELECT
            u._file, u._line, 'unit' AS column_name, unit AS value, u.companies AS company,
            string_agg(m.month, ', ' ORDER BY m.month) AS months
        FROM settled_units AS u
        JOIN one_sided AS m USING (unit)
        CROSS JOIN run
        WHERE m.month <= run.last_month
        GROUP BY ALL
    meta:
      rule: fuel-production-mismatch
      needs_clean: true
      doubts_money: true
      description_es: Un grupo consume combustible principal en los meses en que produce, y solo en ellos.
      message:
        en: "{value} has main fuel without output, or output without main fuel, in these months: {months}"
        es: "{value} tiene combustible principal sin producción, o producción sin él, en estos meses: {months}"

  - type: expect_column_values_to_be_between
    description: A unit's net power is one that a coal plant can have.
    severity: warning
    kwargs:
      column: net_power_mw
      max_value: 2500
    meta:
      rule: power-implausible
      doubts_money: true
      description_es: La potencia neta de un grupo es propia de una central de carbón.
      message:
        en: "{unit} has {value} MW; check that it is in MW, not kW"
        es: "{unit} tiene {value} MW; compruebe que está en MW y no en kW"
