name: transmission.assets
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: size-missing, max_value: 0}
    meta:
      rule: value-missing
      severity: error
      expects:
        en: An asset gives the length, power and voltage that its type needs.
        es: Cada instalación indica la longitud, potencia y tensión que exige su tipo.
      message:
        en: "{column_name} is empty for {asset_id}; type {type_code} needs it for the kind {kind}"
        es: "falta {column_name} en {asset_id}; el tipo {type_code} lo exige para la actuación {kind}"

  - type: expect_column_max_to_be_between
    kwargs: {column: voltage-invalid, max_value: 0}
    meta:
      rule: value-invalid
      severity: error
      expects:
        en: A reactor or capacitor has the voltage of one of its families.
        es: Una reactancia o un condensador tiene la tensión de una de sus familias.
      message:
        en: "voltage_kv is {value}; expected {lower_machine_kv} or {upper_machine_kv} for {type_code}"
        es: "voltage_kv es {value}; se esperaba {lower_machine_kv} o {upper_machine_kv} para {type_code}"

  - type: expect_column_max_to_be_between
    kwargs: {column: useful-life-missing, max_value: 0}
    meta:
      rule: value-missing
      severity: error
      expects:
        en: An incorporated asset that is not ceded gives its life.
        es: Una instalación incorporada y no cedida indica su vida útil.
      message:
        en: "useful_life is empty for {asset_id}, which is incorporated; give the years in its resolution"
        es: "falta useful_life en {asset_id}, que es incorporada; indique los años de su resolución"

  - type: expect_column_max_to_be_between
    kwargs: {column: cost-missing, max_value: 0}
    meta:
      rule: value-missing
      severity: error
      expects:
        en: An asset gives the costs that its value and the investment plan need.
        es: Cada instalación indica los costes que exigen su valoración y el plan de inversión.
      message:
        en: "{column_name} is empty for {asset_id}; its investment value or the year's plan volume needs it"
        es: "falta {column_name} en {asset_id}; lo exige su valor de inversión o el volumen de inversión del año"

  - type: expect_column_max_to_be_between
    kwargs: {column: recognised-value-missing, max_value: 0}
    meta:
      rule: recognised-value-missing
      severity: error
      expects:
        en: An asset whose value cannot be computed gives the recognised one.
        es: Una instalación cuyo valor no puede calcularse indica el reconocido.
      message:
        en: "{asset_id} is incorporated or older than {unit_values_from}, so its value cannot be computed; give recognised_value"
        es: "{asset_id} es incorporada o anterior a {unit_values_from}, así que su valor no puede calcularse; indique recognised_value"

  - type: expect_column_max_to_be_between
    kwargs: {column: pre1998-valued-separately, max_value: 0}
    meta:
      rule: pre1998-valued-separately
      severity: error
      expects:
        en: A pre-1998 asset is valued only within the block.
        es: Una instalación anterior a 1998 solo se valora dentro de su conjunto.
      message:
        en: "{asset_id} dates from {commissioned_on}, so the pre-1998 block pays it; clear {column_name}, or correct the date"
        es: "{asset_id} es del {commissioned_on}, así que se retribuye con las anteriores a 1998; vacíe {column_name} o corrija la fecha"

  - type: expect_column_max_to_be_between
    kwargs: {column: kind-type-mismatch, max_value: 0}
    meta:
      rule: kind-type-mismatch
      severity: error
      expects:
        en: An asset's type has a price for its kind.
        es: La instalación tipo tiene valor unitario para el tipo de actuación.
      message:
        en: "{asset_id} is of kind {value}, for which type {type_code} has no price"
        es: "{asset_id} es una actuación {value}, para la que el tipo {type_code} no tiene valor unitario"

  - type: expect_column_max_to_be_between
    kwargs: {column: asset-id-reserved, max_value: 0}
    meta:
      rule: asset-id-reserved
      severity: error
      expects:
        en: No asset is named like a family, the block or an adjustment.
        es: Ninguna instalación se llama como una familia, el conjunto anterior a 1998 o un ajuste.
      message:
        en: "'{value}' names a family, the block or an adjustment in the figures; give the asset another code"
        es: "'{value}' designa en las cifras una familia, el conjunto anterior a 1998 o un ajuste; dé otro código a la instalación"

  - type: expect_column_max_to_be_between
    kwargs: {column: retirement-before-commissioning, max_value: 0}
    meta:
      rule: retirement-before-commissioning
      severity: error
      expects:
        en: An asset is retired after it is commissioned.
        es: La baja es posterior a la puesta en servicio.
      message:
        en: "{asset_id} is retired on {value}; expected a day after its commissioning, {commissioned_on}"
        es: "{asset_id} causa baja el {value}; se esperaba un día posterior a su puesta en servicio, {commissioned_on}"

  - type: expect_column_max_to_be_between
    kwargs: {column: beta-above-one, max_value: 0}
    meta:
      rule: beta-above-one
      severity: error
      expects:
        en: Under the amended art. 9.10, beta is at most 1.
        es: Con el art. 9.10 modificado, beta no supera 1.
      message:
        en: "the beta of {asset_id} is {value}; expected at most 1 from {amended_from}"
        es: "el beta de {asset_id} es {value}; se esperaba como máximo 1 desde {amended_from}"

  - type: expect_column_max_to_be_between
    kwargs: {column: technical-audit-required, max_value: 0}
    meta:
      rule: technical-audit-required
      severity: warning
      needs_clean: true
      expects:
        en: Audited costs stay near their reference values.
        es: Los valores auditados no se alejan de los de referencia.
      message:
        en: "{asset_id} cost {value} EUR against a reference value of {reference_value} EUR, so it owes a technical audit (art. 7.3)"
        es: "{asset_id} costó {value} EUR frente a un valor de referencia de {reference_value} EUR, así que requiere auditoría técnica (art. 7.3)"

  - type: expect_column_max_to_be_between
    kwargs: {column: investment-value-floored, max_value: 0}
    meta:
      rule: investment-value-floored
      severity: warning
      needs_clean: true
      expects:
        en: Aid does not exceed the company's part of the cost.
        es: Las ayudas no superan la parte del coste que asume la empresa.
      message:
        en: "the aid deducted for {value}, {aid} EUR, exceeds the company's part of its cost; its value is taken as 0"
        es: "las ayudas descontadas a {value}, {aid} EUR, superan la parte del coste que asume la empresa; su valor se toma como 0"

  - type: expect_column_max_to_be_between
    kwargs: {column: asset-not-in-service, max_value: 0}
    meta:
      rule: asset-not-in-service
      severity: warning
      needs_clean: true
      expects:
        en: Every asset was in service in the data year.
        es: Todas las instalaciones estuvieron en servicio en el año n-2.
      message:
        en: "{value} had no day in service in {data_year}, and earns nothing"
        es: "{value} no estuvo en servicio ningún día de {data_year}, y no se retribuye"

  - type: expect_column_max_to_be_between
    kwargs: {column: pre1998-without-block, max_value: 0}
    meta:
      rule: pre1998-without-block
      severity: warning
      needs_clean: true
      expects:
        en: A company with pre-1998 assets gives its block.
        es: Una empresa con instalaciones anteriores a 1998 aporta su valor conjunto.
      message:
        en: "{asset_id} dates from {value} and {company} gives no pre-1998 block, so no investment is paid for it"
        es: "{asset_id} es del {value} y {company} no aporta el valor de las anteriores a 1998, así que no se retribuye su inversión"

  - type: expect_column_max_to_be_between
    kwargs: {column: aid-cap-by-row, max_value: 0}
    meta:
      rule: aid-cap-by-row
      severity: warning
      needs_clean: true
      expects:
        en: Where a company's aid margins pass one cap, its aided rows name their installation.
        es: Si los márgenes de las ayudas de una empresa superan un tope, sus filas con ayudas indican su instalación.
      message:
        en: "{company} keeps {margins} EUR of aid, above one cap of {cap} EUR, and {asset_id} names no installation; give the rows of one installation the same name, so that they share a cap"
        es: "{company} conserva {margins} EUR de ayudas, más que un tope de {cap} EUR, y {asset_id} no indica su instalación; dé el mismo nombre a las filas de una misma instalación para que compartan el tope"
