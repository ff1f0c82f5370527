name: coal.fuel_consumption
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: heating-value-implausible, max_value: 0}
    meta:
      rule: calorific-value-implausible
      severity: error
      expects:
        en: Every heating value, burnt or bought, suits its fuel.
        es: Todo poder calorífico, de consumos o de compras, es propio de su combustible.
      message:
        en: "{column_name} is {value}; expected {min_te} to {max_te} thermies for {fuel}"
        es: "{column_name} es {value}; se esperaban de {min_te} a {max_te} termias para {fuel}"

  - type: expect_column_max_to_be_between
    kwargs: {column: heating-values-reversed, max_value: 0}
    meta:
      rule: calorific-value-implausible
      severity: error
      expects:
        en: The lower heating value is not above the higher.
        es: El poder calorífico inferior no supera al superior.
      message:
        en: "lhv_te is {value}, above the hhv_te of {hhv_te}"
        es: "lhv_te es {value}, mayor que el hhv_te de {hhv_te}"

  - type: expect_column_max_to_be_between
    kwargs: {column: justified-quantity-invalid, max_value: 0}
    meta:
      rule: justified-quantity-invalid
      severity: error
      expects:
        en: A justified quantity is part of an auxiliary fuel burnt.
        es: Una cantidad justificada es parte del consumo de un combustible auxiliar.
      message:
        en: "justified_quantity is {value} for {quantity} of {fuel}; expected it only for auxiliary, and no more than the quantity"
        es: "justified_quantity es {value} para {quantity} de {fuel}; solo se admite en auxiliary y sin superar el consumo"

  - type: expect_column_max_to_be_between
    kwargs: {column: gas-outside-igcc, max_value: 0}
    meta:
      rule: gas-outside-igcc
      severity: error
      expects:
        en: Only the gasification plant burns or buys natural_gas.
        es: Solo la central de gasificación consume o compra natural_gas.
      message:
        en: "{plant} is not the gasification plant; declare its gas as auxiliary"
        es: "{plant} no es la central de gasificación; declare su gas como auxiliary"

  - type: expect_column_max_to_be_between
    kwargs: {column: fuel-price-missing, max_value: 0}
    meta:
      rule: fuel-price-missing
      severity: error
      expects:
        en: A fuel that is priced by its purchases has some.
        es: Un combustible que se valora por sus compras tiene alguna.
      message:
        en: "{plant} burnt {value}, and fuel_purchases has no quantity up to {period_end} to price it"
        es: "{plant} consumió {value} y fuel_purchases no tiene cantidad alguna hasta el {period_end} con que valorarlo"
