name: non-peninsular.units
expectations:
  - type: unexpected_rows_expectation
    description: A unit's type is one of its territory.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Annex XII: a type belongs to one zone.
        SELECT u._file, u._line, 'type_code' AS column_name, u.type_code AS value, u.unit_id, u.territory, t.zone
        FROM {batch} AS u
        JOIN law_installation_types AS t USING (type_code)
        WHERE NOT list_contains(string_split(t.zone, '_'), u.territory)
    meta:
      rule: type-wrong-territory
      description_es: La instalación tipo de un grupo es de su territorio.
      message:
        en: "{unit_id} is in {territory}, but {value} is a type of {zone}"
        es: "{unit_id} está en {territory}, pero {value} es una instalación tipo de {zone}"

  - type: unexpected_rows_expectation
    description: A unit with no type gives the values that a type would supply.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- A unit with no type brings its own hours, and its own O&M or annuity.
        SELECT u._file, u._line, 'type_code' AS column_name, '' AS value, u.unit_id
        FROM {batch} AS u
        JOIN unit_lives AS l USING (_file, _line)
        WHERE l.life_hours > 0 AND u.type_code IS NULL
            AND (u.standard_hours IS NULL OR (u.om_eur_per_mw IS NULL AND u.fixed_annuity_eur IS NULL))
    meta:
      rule: type-values-missing
      description_es: Un grupo sin instalación tipo aporta los valores que esta daría.
      message:
        en: "{unit_id} has no type_code, so it needs standard_hours, and om_eur_per_mw or fixed_annuity_eur"
        es: "{unit_id} no tiene type_code, así que necesita standard_hours, y om_eur_per_mw o fixed_annuity_eur"

  - type: unexpected_rows_expectation
    description: Every legal value that a unit needs is published for the year.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- An empty legal value is never zero, and no other year's stands in for it.
        -- Reads {batch} through the step unit_lives.
        SELECT u._file, u._line, 'type_code' AS column_name, u.type_code AS value, 'fixed_om.eur_per_mw' AS wanted
        FROM unit_lives AS u
        SEMI JOIN law_installation_types USING (type_code)
        WHERE u.uses_type_om AND u.om_eur_per_mw IS NULL
        UNION ALL
        SELECT u._file, u._line, 'territory', u.territory || ', ' || m.month, 'seasonality.factor'
        FROM unit_lives AS u
        JOIN months AS m ON u.first_hour <= m.last_hour AND m.first_hour <= u.run_last_hour
        LEFT JOIN law_seasonality AS s ON s.territory = u.territory AND s.month = m.month
        WHERE s.factor IS NULL AND u.territory IS NOT NULL
        UNION ALL
        SELECT NULL, NULL, 'name', name, 'constants'
        FROM (SELECT COLUMNS(*) IS NULL FROM constants) UNPIVOT (is_absent FOR name IN (COLUMNS(*)))
        WHERE is_absent
    meta:
      rule: parameter-missing
      check: legal-value-missing
      unless: [units.om_eur_per_mw, units.standard_hours, units.fixed_annuity_eur]
      description_es: Todo valor legal que un grupo necesita está publicado para el ejercicio.
      message:
        en: "{wanted} has no value for {value} in this year; supply it with --parameters or, for O&M and standard hours, in units.csv"
        es: "{wanted} no tiene valor para {value} en este ejercicio; apórtelo con --parameters o, para O&M y horas estándar, en units.csv"

  - type: expect_column_pair_values_a_to_be_greater_than_b
    description: A unit's life ends on or after the day it starts.
    severity: critical
    kwargs:
      column_A: life_end
      column_B: life_start
      or_equal: true
      ignore_row_if: either_value_is_missing
    meta:
      rule: dates-reversed
      check: life-reversed
      description_es: La vida de un grupo no termina antes de empezar.
      message:
        en: "{unit_id} ends on {value}, before it starts on {life_start}"
        es: "{unit_id} termina el {value}, antes de empezar el {life_start}"

  - type: unexpected_rows_expectation
    description: A given CF comes alone.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'fixed_annuity_eur' AS column_name, fixed_annuity_eur AS value, unit_id
        FROM {batch}
        WHERE fixed_annuity_eur IS NOT NULL AND (investment_annuity_eur IS NOT NULL OR om_forfeited IS NOT NULL)
    meta:
      rule: annuity-conflict
      description_es: Una CF aportada no lleva otros componentes.
      message:
        en: "{unit_id} gives fixed_annuity_eur, so investment_annuity_eur and om_forfeited must be empty"
        es: "{unit_id} aporta fixed_annuity_eur, así que investment_annuity_eur y om_forfeited deben quedar vacíos"

  - type: unexpected_rows_expectation
    description: No provisional value of fixed O&M is used.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- R12: values carried over, because we have not seen the order that revises them.
        -- Reads {batch} through the step unit_lives.
        SELECT om._file, om._line, 'eur_per_mw' AS column_name, om.eur_per_mw AS value, type_code, list(DISTINCT u.company) AS company
        FROM law_fixed_om AS om
        JOIN unit_lives AS u USING (type_code)
        WHERE om.provisional AND u.uses_type_om
        GROUP BY ALL
    meta:
      rule: parameter-provisional
      check: provisional-fixed-om
      description_es: No se usa ningún valor provisional de O&M fijo.
      message:
        en: "the fixed O&M of {type_code}, {value} EUR/MW, is carried over from the previous regulatory period"
        es: "el O&M fijo de {type_code}, {value} EUR/MW, se prorroga del periodo regulatorio anterior"

  - type: unexpected_rows_expectation
    description: The decree was in force for the whole year.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- About the run as a whole, and no single row of {batch}.
        SELECT run.year AS value, decree_in_force_from
        FROM run
        CROSS JOIN constants
        WHERE run.year = year(decree_in_force_from)
    meta:
      rule: year-transitional
      description_es: El real decreto estuvo en vigor todo el año.
      message:
        en: "the decree took effect on {decree_in_force_from}; a run of {value} treats the whole year alike and serves only to check annuities"
        es: "el real decreto entró en vigor el {decree_in_force_from}; liquidar {value} trata igual todo el año y solo sirve para comprobar anualidades"

  - type: unexpected_rows_expectation
    description: No unit is out for more than the threshold of art. 29.3.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Art. 29.3.
        -- Reads {batch} through the step unit_lives.
        SELECT u._file, u._line, 'unit_id' AS column_name, u.unit_id AS value, u.company, h.unavailable_hours, u.life_hours
        FROM unit_lives AS u
        JOIN unit_hours AS h USING (unit_id)
        WHERE h.is_over_threshold
    meta:
      rule: unavailability-high
      needs_clean: true
      description_es: Ningún grupo supera el umbral de indisponibilidad del art. 29.3.
      message:
        en: "{value} was out for {unavailable_hours} of its {life_hours} hours, above the threshold"
        es: "{value} estuvo indisponible {unavailable_hours} de sus {life_hours} horas, por encima del umbral"

  - type: unexpected_rows_expectation
    description: A unit above the threshold forfeits its fixed O&M.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Art. 29.3.
        -- Reads {batch} through the step unit_lives.
        SELECT u._file, u._line, 'unit_id' AS column_name, u.unit_id AS value, u.company
        FROM unit_lives AS u
        JOIN unit_hours AS h USING (unit_id)
        CROSS JOIN run
        WHERE h.is_over_threshold AND run.annual AND (u.fixed_annuity_eur IS NOT NULL OR NOT u.om_forfeited)
    meta:
      rule: forfeit-not-applied
      needs_clean: true
      description_es: Un grupo que supera el umbral pierde su O&M fijo.
      message:
        en: "{value} is above the threshold, but keeps its fixed O&M because its annuity or om_forfeited was given"
        es: "{value} supera el umbral, pero conserva su O&M fijo porque se aportó su anualidad u om_forfeited"

  - type: unexpected_rows_expectation
    description: A unit's net power lies in its type's band.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- R3: the assigned type applies all the same.
        SELECT u._file, u._line, 'net_mw' AS column_name, u.net_mw AS value, u.company, u.unit_id, type_code, t.mw_min, t.mw_max
        FROM {batch} AS u
        JOIN law_installation_types AS t USING (type_code)
        WHERE u.net_mw < t.mw_min OR u.net_mw > t.mw_max
    meta:
      rule: power-outside-type
      description_es: La potencia neta de un grupo está en el tramo de su instalación tipo.
      message:
        en: "{unit_id} has {value} MW, outside the band of {type_code} ({mw_min}..{mw_max} MW)"
        es: "{unit_id} tiene {value} MW, fuera del tramo de {type_code} ({mw_min}..{mw_max} MW)"

  - type: unexpected_rows_expectation
    description: A unit that generated has the values that its emission rights need.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Art. 37.
        -- Reads {batch} through the step unit_lives.
        SELECT u._file, u._line, column_name, '' AS value, u.unit_id
        FROM unit_lives AS u
        JOIN (SELECT unit_id, count(corrected_mwh) > 0 AS is_corrected FROM running_months GROUP BY unit_id) USING (unit_id)
        CROSS JOIN (VALUES ('emission_factor'), ('co2_class'), ('cor_e')) AS wanted (column_name)
        WHERE CASE column_name
            WHEN 'emission_factor' THEN u.emission_factor IS NULL
            WHEN 'co2_class' THEN is_corrected AND u.emission_factor > 0 AND u.co2_class IS NULL
            ELSE is_corrected AND u.emission_factor > 0 AND u.cor_e IS NULL
        END
    meta:
      rule: emission-input-missing
      description_es: Un grupo que generó tiene los valores que requieren sus derechos de emisión.
      message:
        en: "{unit_id} generated, so its emission rights need {column_name}"
        es: "{unit_id} generó, así que sus derechos de emisión necesitan {column_name}"

  - type: unexpected_rows_expectation
    description: The price of an allowance is given if a unit emitted.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Art. 37. The price is not shipped. One row, at the first unit that needs it.
        -- Reads {batch} through the step unit_lives.
        SELECT u._file, u._line, 'emission_factor' AS column_name, 'co2_price_eur_per_t' AS value, u.unit_id
        FROM unit_lives AS u
        SEMI JOIN running_months USING (unit_id)
        CROSS JOIN scalars
        WHERE u.emission_factor > 0 AND co2_price_eur_per_t IS NULL
        ORDER BY u._file, u._line
        LIMIT 1
    meta:
      rule: parameter-missing
      check: co2-price-missing
      description_es: Se aporta el precio del derecho de emisión si algún grupo emitió.
      message:
        en: "{unit_id} emitted, and {value} has no value; give it in parameters.csv"
        es: "{unit_id} emitió y {value} no tiene valor; indíquelo en parameters.csv"

  - type: unexpected_rows_expectation
    description: The class of a unit that emitted has its factor Cor_p for the year.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Annex XVII. Only a replaced table can list a class and have no value for the year.
        -- Reads {batch} through the step unit_lives.
        SELECT u._file, u._line, 'co2_class' AS column_name, u.co2_class AS value
        FROM unit_lives AS u
        SEMI JOIN (FROM running_months WHERE corrected_mwh > 0) USING (unit_id)
        ANTI JOIN (FROM law_co2_correlation WHERE cor_p IS NOT NULL) USING (co2_class)
        WHERE u.emission_factor > 0 AND u.co2_class IS NOT NULL
    meta:
      rule: parameter-missing
      check: cor-p-missing
      description_es: La clase de un grupo que emitió tiene su factor Cor_p en el ejercicio.
      message:
        en: "co2_correlation.cor_p has no value for {value} in this year; give it with --parameters"
        es: "co2_correlation.cor_p no tiene valor para {value} en este ejercicio; indíquelo con --parameters"

  - type: unexpected_rows_expectation
    description: A unit whose type has no standard hours gives its own.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- R13: no order gives the hours of a gas engine.
        -- Reads {batch} through the step unit_lives.
        SELECT u._file, u._line, 'standard_hours' AS column_name, '' AS value, u.unit_id, u.type_code
        FROM unit_lives AS u
        SEMI JOIN law_installation_types USING (type_code)
        WHERE u.life_hours > 0 AND u.full_year_standard_hours IS NULL
    meta:
      rule: type-values-missing
      check: standard-hours-missing
      description_es: Un grupo cuya instalación tipo no tiene horas estándar aporta las suyas.
      message:
        en: "no standard hours are published for {type_code}, so {unit_id} needs its own standard_hours"
        es: "no hay horas estándar publicadas para la {type_code}, así que {unit_id} necesita sus propias standard_hours"

  - type: unexpected_rows_expectation
    description: A unit's net power is within ten times its type's band.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- With no type, or a band that is open above, the largest size that annex XII names stands in.
        SELECT u._file, u._line, 'net_mw' AS column_name, u.net_mw AS value, u.company, u.unit_id
        FROM {batch} AS u
        LEFT JOIN law_installation_types AS t USING (type_code)
        CROSS JOIN (SELECT max(greatest(mw_min, mw_max)) AS largest_mw FROM law_installation_types)
        WHERE u.net_mw::DOUBLE / 10 > coalesce(t.mw_max, largest_mw) OR u.net_mw::DOUBLE * 10 < t.mw_min
    meta:
      rule: power-implausible
      doubts_money: true
      description_es: La potencia neta de un grupo no se aleja más de diez veces del tramo de su instalación tipo.
      message:
        en: "{unit_id} has {value} MW, far from the size of any unit of its kind; check that it is in MW, not kW"
        es: "{unit_id} tiene {value} MW, muy lejos del tamaño de un grupo de su clase; compruebe que está en MW y no en kW"

  - type: unexpected_rows_expectation
    description: A given annuity or O&M is within a hundred times the legal fixed O&M of the unit.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- With no type, the dearest type gives the upper bound. A unit that lives part of the year, or an investment
        -- nearly paid off, may earn next to nothing.
        WITH stated AS (
            SELECT
                _file, _line, company, unit_id, type_code, net_mw,
                unnest(['fixed_annuity_eur', 'investment_annuity_eur', 'om_eur_per_mw']) AS column_name,
                unnest([fixed_annuity_eur::VARCHAR, investment_annuity_eur::VARCHAR, round(om_eur_per_mw, 2)::VARCHAR]) AS value,
                unnest([fixed_annuity_eur / net_mw, investment_annuity_eur / net_mw, om_eur_per_mw::DOUBLE]) AS per_mw
            FROM {batch}
        )
        SELECT stated.*, coalesce(om.eur_per_mw, dearest) AS legal
        FROM stated
        JOIN (SELECT _file, _line, life_hours / 8760 AS years_lived FROM unit_lives) USING (_file, _line)
        LEFT JOIN (FROM law_fixed_om WHERE eur_per_mw > 0) AS om USING (type_code)
        CROSS JOIN (SELECT max(eur_per_mw) AS dearest FROM law_fixed_om WHERE eur_per_mw > 0)
        WHERE per_mw / 100 > legal
            OR (per_mw > 0 AND per_mw * 100 < om.eur_per_mw * years_lived AND column_name <> 'investment_annuity_eur')
    meta:
      rule: annuity-implausible
      doubts_money: true
      description_es: Una anualidad o un O&M aportados no se alejan más de cien veces del O&M fijo legal del grupo.
      message:
        en: "{column_name} of {unit_id} is {value}, out of all proportion to {net_mw} MW at a legal fixed O&M of {legal} EUR/MW; check that it is in euros"
        es: "{column_name} de {unit_id} vale {value}, sin proporción con {net_mw} MW y un O&M fijo legal de {legal} EUR/MW; compruebe que está en euros"

  - type: expect_column_values_to_be_between
    description: An emission factor is one that a fuel can have.
    severity: warning
    kwargs:
      column: emission_factor
      max_value: 5
    meta:
      rule: emission-factor-implausible
      doubts_money: true
      description_es: Un factor de emisión es propio de algún combustible.
      message:
        en: "{unit_id} emits {value} t of CO2 for each MWh; check that it is in tonnes, not kilograms"
        es: "{unit_id} emite {value} t de CO2 por MWh; compruebe que está en toneladas y no en kilogramos"
