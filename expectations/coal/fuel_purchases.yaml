name: coal.fuel_purchases
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: supplier-id-clash, max_value: 0}
    meta:
      rule: id-clash
      severity: error
      expects:
        en: No supplier has a slash in its id.
        es: Ningún suministrador lleva una barra en su código.
      message:
        en: "the supplier '{value}' holds '/', which parts plant from supplier in the figures; rename it"
        es: "el suministrador '{value}' contiene '/', que separa central y suministrador en las cifras; cámbielo"
