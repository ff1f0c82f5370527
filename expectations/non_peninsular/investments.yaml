name: non-peninsular.investments
expectations:
  - type: unexpected_rows_expectation
    description: An investment starts on the 1st of a month or, if legacy, before the decree.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'start_date' AS column_name, start_date AS value, investment_id, legacy_started_by
        FROM {batch}
        CROSS JOIN constants
        WHERE CASE WHEN legacy THEN start_date > legacy_started_by ELSE day(start_date) <> 1 END
    meta:
      rule: investment-start-invalid
      description_es: Una inversión empieza el día 1 o, si es del régimen anterior, antes del real decreto.
      message:
        en: "{investment_id} starts on {value}; expected the 1st of a month or, if legacy, a date up to {legacy_started_by}"
        es: "{investment_id} empieza el {value}; se esperaba el día 1 de un mes o, en el régimen anterior, una fecha hasta el {legacy_started_by}"

  - type: unexpected_rows_expectation
    description: An investment lies within its unit's life.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        SELECT
            i._file, i._line, 'start_date' AS column_name, i.start_date AS value, i.investment_id, u.unit_id, u.life_start, u.life_end,
            ((i.start_date + to_years(i.life_years))::DATE - 1)::VARCHAR AS last_day
        FROM {batch} AS i
        JOIN units AS u USING (unit_id)
        WHERE u.fixed_annuity_eur IS NULL AND u.investment_annuity_eur IS NULL AND u.life_start <= u.life_end
            AND (i.start_date < u.life_start OR (i.start_date + to_years(i.life_years))::DATE - 1 > u.life_end)
    meta:
      rule: investment-outside-life
      unless: [units.fixed_annuity_eur, units.investment_annuity_eur]
      description_es: Una inversión queda dentro de la vida de su grupo.
      message:
        en: "{investment_id} runs from {value} to {last_day}, outside the life of {unit_id} ({life_start} to {life_end})"
        es: "{investment_id} va del {value} al {last_day}, fuera de la vida de {unit_id} (del {life_start} al {life_end})"

  - type: unexpected_rows_expectation
    description: A unit with a given annuity has no investment rows.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT i._file, i._line, 'investment_id' AS column_name, i.investment_id AS value, u.company, u.unit_id
        FROM {batch} AS i
        JOIN units AS u USING (unit_id)
        WHERE u.fixed_annuity_eur IS NOT NULL OR u.investment_annuity_eur IS NOT NULL
    meta:
      rule: investments-ignored
      description_es: Un grupo con anualidad aportada no tiene filas de inversión.
      message:
        en: "{value} is not used, because the annuity of {unit_id} is given"
        es: "{value} no se usa, porque se aportó la anualidad de {unit_id}"

  - type: unexpected_rows_expectation
    description: A unit young enough to be amortising has an annuity or an investment.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- A unit young enough to be amortising would silently earn O&M alone.
        SELECT u._file, u._line, 'unit_id' AS column_name, u.unit_id AS value, u.company, u.life_start
        FROM units AS u
        JOIN unit_lives AS l USING (_file, _line)
        ANTI JOIN {batch} AS i ON i.unit_id = u.unit_id
        CROSS JOIN constants
        CROSS JOIN run
        WHERE l.uses_investments AND year(u.life_start) > run.year - standard_life_years
    meta:
      rule: investment-missing
      unless: [units.fixed_annuity_eur, units.investment_annuity_eur, investments.unit_id]
      description_es: Un grupo aún en amortización tiene anualidad o inversiones.
      message:
        en: "{value} started on {life_start} and has no annuity or investment, so it earns fixed O&M alone"
        es: "{value} empezó el {life_start} y no tiene anualidad ni inversiones, así que solo cobra O&M fijo"

  - type: unexpected_rows_expectation
    description: An investment is in proportion to its unit's power and legal fixed O&M.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Too much: a century of the dearest type's O&M. Too little: the whole unit was built for a tenth of a year of its own.
        SELECT i._file, i._line, 'gross_eur' AS column_name, i.gross_eur AS value, u.company, i.investment_id, unit_id, u.net_mw
        FROM {batch} AS i
        JOIN units AS u USING (unit_id)
        LEFT JOIN law_fixed_om AS om USING (type_code)
        CROSS JOIN (SELECT max(eur_per_mw) AS dearest FROM law_fixed_om WHERE eur_per_mw > 0)
        QUALIFY i.gross_eur / u.net_mw / 100 > dearest
            OR (
                date_trunc('month', i.start_date) = date_trunc('month', u.life_start)
                AND sum(i.gross_eur) OVER (PARTITION BY unit_id, i.start_date) / u.net_mw * 10 < om.eur_per_mw
            )
    meta:
      rule: investment-implausible
      doubts_money: true
      description_es: Una inversión guarda proporción con la potencia y el O&M fijo legal de su grupo.
      message:
        en: "{investment_id} is of {value} EUR, out of all proportion to the {net_mw} MW of {unit_id}; check that it is in euros"
        es: "{investment_id} es de {value} EUR, sin proporción con los {net_mw} MW de {unit_id}; compruebe que está en euros"
