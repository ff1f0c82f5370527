name: transmission.assets
expectations:
  - type: unexpected_rows_expectation
    description: An asset gives the length, power and voltage that its type needs.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- What a kind needs is unknown while the kind does not fit the type.
        -- Reads {batch} through the step inventory.
        WITH lacking AS (
            SELECT _file, _line, asset_id, kind, type_code, unnest([
                CASE WHEN unit = 'km' AND length_km IS NULL THEN 'length_km' END,
                CASE WHEN (unit IN ('MVA', 'MVAr') OR is_monitored OR kind = 'uprating') AND rated_power IS NULL
                     THEN 'rated_power' END,
                CASE WHEN needs_voltage AND voltage_kv IS NULL THEN 'voltage_kv' END
            ]) AS column_name
            FROM inventory
            ANTI JOIN unfit_kinds USING (_file, _line)
        )
        SELECT *, '' AS value FROM lacking WHERE column_name IS NOT NULL
    meta:
      rule: value-missing
      check: size-missing
      description_es: Cada instalación indica la longitud, potencia y tensión que exige su tipo.
      message:
        en: "{column_name} is empty for {asset_id}; type {type_code} needs it for the kind {kind}"
        es: "falta {column_name} en {asset_id}; el tipo {type_code} lo exige para la actuación {kind}"

  - type: unexpected_rows_expectation
    description: A reactor or capacitor has the voltage of one of its families.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step inventory.
        SELECT _file, _line, 'voltage_kv' AS column_name, voltage_kv AS value, type_code, lower_machine_kv, upper_machine_kv
        FROM inventory
        CROSS JOIN period
        WHERE needs_voltage AND voltage_kv NOT IN (lower_machine_kv, upper_machine_kv)
    meta:
      rule: value-invalid
      check: voltage-invalid
      description_es: Una reactancia o un condensador tiene la tensión de una de sus familias.
      message:
        en: "voltage_kv is {value}; expected {lower_machine_kv} or {upper_machine_kv} for {type_code}"
        es: "voltage_kv es {value}; se esperaba {lower_machine_kv} o {upper_machine_kv} para {type_code}"

  - type: unexpected_rows_expectation
    description: An incorporated asset that is not ceded gives its life.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- An incorporation dated before 1998 is refused as such.
        -- Reads {batch} through the step inventory.
        SELECT _file, _line, 'useful_life' AS column_name, '' AS value, asset_id
        FROM inventory
        WHERE incorporated AND NOT is_ceded AND NOT is_pre1998 AND useful_life IS NULL
    meta:
      rule: value-missing
      check: useful-life-missing
      description_es: Una instalación incorporada y no cedida indica su vida útil.
      message:
        en: "useful_life is empty for {asset_id}, which is incorporated; give the years in its resolution"
        es: "falta useful_life en {asset_id}, que es incorporada; indique los años de su resolución"

  - type: unexpected_rows_expectation
    description: An asset gives the costs that its value and the investment plan need.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- The columns that decide the valuation are selected so that a fault in one of them silences this.
        -- Reads {batch} through the step in_service.
        WITH lacking AS (
            SELECT
                _file, _line, asset_id, kind, commissioned_on, retired_on, incorporated, third_party_share, recognised_value,
                unnest([
                    CASE WHEN audited_cost IS NULL AND (
                        valuation NOT IN ('none', 'recognised')
                        OR (is_in_plan AND (kind IN ('no_unit_value', 'renewal') OR (kind = 'dispatch' AND project_value IS NULL)))
                    ) THEN 'audited_cost' END,
                    CASE WHEN request_value IS NULL AND valuation = 'request_mean' THEN 'request_value' END,
                    CASE WHEN project_value IS NULL AND is_in_plan AND kind = 'singular' THEN 'project_value' END
                ]) AS column_name
            FROM in_service
        )
        SELECT *, '' AS value FROM lacking WHERE column_name IS NOT NULL
    meta:
      rule: value-missing
      check: cost-missing
      description_es: Cada instalación indica los costes que exigen su valoración y el plan de inversión.
      message:
        en: "{column_name} is empty for {asset_id}; its investment value or the year's plan volume needs it"
        es: "falta {column_name} en {asset_id}; lo exige su valor de inversión o el volumen de inversión del año"

  - type: unexpected_rows_expectation
    description: An asset whose value cannot be computed gives the recognised one.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- The dates and the share are selected so that a fault in one of them silences this.
        -- Reads {batch} through the step in_service.
        SELECT
            _file, _line, 'recognised_value' AS column_name, '' AS value, asset_id, commissioned_on, retired_on,
            third_party_share, unit_values_from
        FROM in_service
        CROSS JOIN period
        WHERE valuation = 'recognised' AND recognised_value IS NULL
    meta:
      rule: recognised-value-missing
      description_es: Una instalación cuyo valor no puede calcularse indica el reconocido.
      message:
        en: "{asset_id} is incorporated or older than {unit_values_from}, so its value cannot be computed; give recognised_value"
        es: "{asset_id} es incorporada o anterior a {unit_values_from}, así que su valor no puede calcularse; indique recognised_value"

  - type: unexpected_rows_expectation
    description: A pre-1998 asset is valued only within the block.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step inventory.
        SELECT
            _file, _line, asset_id, commissioned_on,
            CASE WHEN recognised_value IS NULL THEN 'incorporated' ELSE 'recognised_value' END AS column_name,
            coalesce(recognised_value::VARCHAR, 'true') AS value
        FROM inventory
        WHERE is_pre1998 AND (recognised_value IS NOT NULL OR incorporated)
    meta:
      rule: pre1998-valued-separately
      description_es: Una instalación anterior a 1998 solo se valora dentro de su conjunto.
      message:
        en: "{asset_id} dates from {commissioned_on}, so the pre-1998 block pays it; clear {column_name}, or correct the date"
        es: "{asset_id} es del {commissioned_on}, así que se retribuye con las anteriores a 1998; vacíe {column_name} o corrija la fecha"

  - type: unexpected_rows_expectation
    description: An asset's type has a price for its kind.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step unfit_kinds.
        SELECT _file, _line, 'kind' AS column_name, kind AS value, asset_id, type_code FROM unfit_kinds
    meta:
      rule: kind-type-mismatch
      description_es: La instalación tipo tiene valor unitario para el tipo de actuación.
      message:
        en: "{asset_id} is of kind {value}, for which type {type_code} has no price"
        es: "{asset_id} es una actuación {value}, para la que el tipo {type_code} no tiene valor unitario"

  - type: unexpected_rows_expectation
    description: No asset is named like a family, the block or an adjustment.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        WITH reserved AS (
            SELECT coalesce(family, asset_class || '_' || unnest([lower_machine_kv, upper_machine_kv])) AS item
            FROM law_installation_types
            CROSS JOIN period
            UNION
            SELECT unnest(['pre1998', 'adjustment_2026', 'adjustment_2029'])
        )
        SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value
        FROM {batch}
        JOIN reserved ON item = asset_id
    meta:
      rule: asset-id-reserved
      description_es: Ninguna instalación se llama como una familia, el conjunto anterior a 1998 o un ajuste.
      message:
        en: "'{value}' names a family, the block or an adjustment in the figures; give the asset another code"
        es: "'{value}' designa en las cifras una familia, el conjunto anterior a 1998 o un ajuste; dé otro código a la instalación"

  - type: expect_column_pair_values_a_to_be_greater_than_b
    description: An asset is retired after it is commissioned.
    severity: critical
    kwargs:
      column_A: retired_on
      column_B: commissioned_on
      ignore_row_if: either_value_is_missing
    meta:
      rule: retirement-before-commissioning
      description_es: La baja es posterior a la puesta en servicio.
      message:
        en: "{asset_id} is retired on {value}; expected a day after its commissioning, {commissioned_on}"
        es: "{asset_id} causa baja el {value}; se esperaba un día posterior a su puesta en servicio, {commissioned_on}"

  - type: unexpected_rows_expectation
    description: Under the amended art. 9.10, beta is at most 1.
    severity: critical
    kwargs:
      unexpected_rows_query: |
        -- The dates are selected so that a fault in one of them silences this.
        -- Reads {batch} through the step in_service.
        SELECT _file, _line, 'beta' AS column_name, beta AS value, asset_id, commissioned_on, retired_on, amended_from
        FROM in_service
        CROSS JOIN period
        WHERE is_amended AND has_own_om AND beta > 1
    meta:
      rule: beta-above-one
      description_es: Con el art. 9.10 modificado, beta no supera 1.
      message:
        en: "the beta of {asset_id} is {value}; expected at most 1 from {amended_from}"
        es: "el beta de {asset_id} es {value}; se esperaba como máximo 1 desde {amended_from}"

  - type: unexpected_rows_expectation
    description: Audited costs stay near their reference values.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step asset_figures.
        SELECT _file, _line, 'audited_cost' AS column_name, audited_cost AS value, company, asset_id, reference_value
        FROM asset_figures
        WHERE owes_technical_audit
    meta:
      rule: technical-audit-required
      needs_clean: true
      description_es: Los valores auditados no se alejan de los de referencia.
      message:
        en: "{asset_id} cost {value} EUR against a reference value of {reference_value} EUR, so it owes a technical audit (art. 7.3)"
        es: "{asset_id} costó {value} EUR frente a un valor de referencia de {reference_value} EUR, así que requiere auditoría técnica (art. 7.3)"

  - type: unexpected_rows_expectation
    description: Aid does not exceed the company's part of the cost.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value, company, cents(deducted_aid) AS aid
        FROM computed_values
        JOIN {batch} USING (company, asset_id)
        WHERE own_investment < 0
    meta:
      rule: investment-value-floored
      needs_clean: true
      description_es: Las ayudas no superan la parte del coste que asume la empresa.
      message:
        en: "the aid deducted for {value}, {aid} EUR, exceeds the company's part of its cost; its value is taken as 0"
        es: "las ayudas descontadas a {value}, {aid} EUR, superan la parte del coste que asume la empresa; su valor se toma como 0"

  - type: unexpected_rows_expectation
    description: Every asset was in service in the data year.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step inventory.
        SELECT _file, _line, 'asset_id' AS column_name, asset_id AS value, company, data_year
        FROM inventory
        CROSS JOIN period
        WHERE days_in_service = 0
    meta:
      rule: asset-not-in-service
      needs_clean: true
      description_es: Todas las instalaciones estuvieron en servicio en el año n-2.
      message:
        en: "{value} had no day in service in {data_year}, and earns nothing"
        es: "{value} no estuvo en servicio ningún día de {data_year}, y no se retribuye"

  - type: unexpected_rows_expectation
    description: A company with pre-1998 assets gives its block.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step in_service.
        SELECT _file, _line, 'commissioned_on' AS column_name, commissioned_on AS value, company, asset_id
        FROM in_service
        ANTI JOIN blocks USING (company)
        WHERE is_pre1998
    meta:
      rule: pre1998-without-block
      needs_clean: true
      description_es: Una empresa con instalaciones anteriores a 1998 aporta su valor conjunto.
      message:
        en: "{asset_id} dates from {value} and {company} gives no pre-1998 block, so no investment is paid for it"
        es: "{asset_id} es del {value} y {company} no aporta el valor de las anteriores a 1998, así que no se retribuye su inversión"

  - type: unexpected_rows_expectation
    description: Where a company's aid margins pass one cap, its aided rows name their installation.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reported at the company's first row that has a cap to itself.
        -- Reads {batch} through the step aid_turns.
        SELECT
            _file, _line, 'installation' AS column_name, '' AS value, company, asset_id, cents(margins) AS margins,
            aid_margin_cap AS cap
        FROM (SELECT *, sum(kept_margin) OVER (PARTITION BY company) AS margins FROM aid_turns)
        CROSS JOIN scalars
        WHERE margins > unrounded(aid_margin_cap) AND kept_margin > 0 AND installation IS NULL
        QUALIFY row_number() OVER (PARTITION BY company ORDER BY _file, _line) = 1
    meta:
      rule: aid-cap-by-row
      needs_clean: true
      description_es: Si los márgenes de las ayudas de una empresa superan un tope, sus filas con ayudas indican su instalación.
      message:
        en: "{company} keeps {margins} EUR of aid, above one cap of {cap} EUR, and {asset_id} names no installation; give the rows of one installation the same name, so that they share a cap"
        es: "{company} conserva {margins} EUR de ayudas, más que un tope de {cap} EUR, y {asset_id} no indica su instalación; dé el mismo nombre a las filas de una misma instalación para que compartan el tope"

  - type: unexpected_rows_expectation
    description: An audited cost is within ten times its reference value.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        SELECT _file, _line, 'audited_cost' AS column_name, audited_cost AS value, company, asset_id, reference_value
        FROM {batch}
        JOIN reference_values USING (company, asset_id)
        WHERE reference_value > 0 AND audited_cost / reference_value NOT BETWEEN 0.1 AND 10
    meta:
      rule: cost-implausible
      check: audited-cost-implausible
      needs_clean: true
      doubts_money: true
      description_es: Un coste auditado no se aleja más de diez veces de su valor de referencia.
      message:
        en: "{asset_id} cost {value} EUR against a reference value of {reference_value} EUR; check that it is in euros, and the asset's size"
        es: "{asset_id} costó {value} EUR frente a un valor de referencia de {reference_value} EUR; compruebe que está en euros, y el tamaño del activo"

  - type: unexpected_rows_expectation
    description: A recognised value is within a hundred times the asset's size at its type's unit value.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        -- Reads {batch} through the step in_service. A line of a few metres still has its fixed costs.
        SELECT _file, _line, 'recognised_value' AS column_name, recognised_value AS value, company, asset_id, size, unit, unit_value
        FROM in_service
        JOIN (SELECT type_code, min(unit_value) AS unit_value FROM law_investment_unit_values_all GROUP BY type_code) USING (type_code)
        WHERE kind = 'standard' AND recognised_value > 0 AND unit_value > 0
            AND (recognised_value / unit_value * 100 < size OR recognised_value / unit_value / 100 > greatest(size, 1))
    meta:
      rule: cost-implausible
      check: recognised-value-implausible
      needs_clean: true
      doubts_money: true
      description_es: Un valor reconocido no se aleja más de cien veces del tamaño del activo por el valor unitario de su tipo.
      message:
        en: "{asset_id} is recognised at {value} EUR, for {size} {unit} at a unit value of {unit_value} EUR; check that it is in euros, and the asset's size"
        es: "{asset_id} tiene reconocidos {value} EUR, para {size} {unit} con un valor unitario de {unit_value} EUR; compruebe que está en euros, y el tamaño del activo"

  - type: expect_column_values_to_be_between
    description: No line is longer than the peninsula.
    severity: warning
    kwargs:
      column: length_km
      max_value: 1000
    meta:
      rule: size-implausible
      check: length-implausible
      doubts_money: true
      description_es: Ninguna línea es más larga que la península.
      message:
        en: "{asset_id} is {value} km long; check that it is in kilometres, not metres"
        es: "{asset_id} mide {value} km; compruebe que está en kilómetros y no en metros"

  - type: expect_column_values_to_be_between
    description: A rated power is one that a line or a machine can have.
    severity: warning
    kwargs:
      column: rated_power
      max_value: 20000
    meta:
      rule: size-implausible
      check: rated-power-implausible
      doubts_money: true
      description_es: Una potencia nominal es propia de una línea o de una máquina.
      message:
        en: "{asset_id} is rated at {value} MVA; check that it is in MVA, not kVA"
        es: "{asset_id} tiene {value} MVA; compruebe que está en MVA y no en kVA"
