name: coal.fuel_purchases
expectations:
  - type: expect_column_values_to_not_match_regex
    description: No supplier has a slash in its id.
    severity: critical
    kwargs:
      column: supplier
      regex: /
    meta:
      rule: id-clash
      check: supplier-id-clash
      description_es: Ningún suministrador lleva una barra en su código.
      message:
        en: "the supplier '{value}' holds '/', which parts plant from supplier in the figures; rename it"
        es: "el suministrador '{value}' contiene '/', que separa central y suministrador en las cifras; cámbielo"

  - type: unexpected_rows_expectation
    description: A thermie of coal or coke costs within ten times what annex II gives for domestic coal.
    severity: warning
    kwargs:
      unexpected_rows_query: |
        WITH published AS (
            SELECT min(coal_price_eur_t / coal_hhv_te_t) AS lowest, max(coal_price_eur_t / coal_hhv_te_t) AS highest
            FROM law_plant_values_all
        )
        SELECT b._file, b._line, 'amount_eur' AS column_name, b.amount_eur AS value, p.companies AS company, plant, fuel, quantity
        FROM {batch} AS b
        JOIN plant_terms AS p USING (plant)
        CROSS JOIN published
        WHERE fuel IN ('domestic_coal', 'imported_coal', 'coke') AND quantity > 0 AND b.amount_eur > 0
            AND b.amount_eur / quantity / b.hhv_te NOT BETWEEN lowest / 10 AND highest * 10
    meta:
      rule: fuel-price-implausible
      needs_clean: true
      doubts_money: true
      description_es: Una termia de carbón o coque no se aleja más de diez veces del precio del carbón autóctono del anexo II.
      message:
        en: "{plant} bought {quantity} t of {fuel} for {value} EUR, far from any price of annex II; check that these are tonnes and euros"
        es: "{plant} compró {quantity} t de {fuel} por {value} EUR, muy lejos de los precios del anexo II; compruebe que son toneladas y euros"
