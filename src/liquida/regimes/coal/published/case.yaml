year: 2013
title: {en: "Domestic coal: the provisional costs of 2013", es: "Carbón autóctono: costes provisionales de 2013"}
source:
  en: Resolution BOE-A-2013-1736, Primero and annex II
  es: Resolución BOE-A-2013-1736, apartado primero y anexo II
about:
  en: >-
    Each of the nine plants is one unit that produces exactly its maximum volume, on that resolution's parameters. A
    tolerance is half a unit of the last digit printed, plus the effect of the same rounding in the inputs.
  es: >-
    Cada una de las nueve centrales es un grupo que produce exactamente su volumen máximo, con los parámetros de esa
    resolución. La tolerancia es media unidad de la última cifra publicada, más el efecto de ese redondeo en los datos.
limits:
  en: >-
    This tests the unit costs, and no settled amount. Three values are fitted to the printed fixed costs, and others are
    worked back from printed figures, so those agree partly by construction.
  es: >-
    Se contrastan los costes unitarios, no los importes liquidados. Tres valores se ajustan a los costes fijos publicados
    y otros se deducen de cifras publicadas, por lo que parte de la coincidencia lo es por construcción.
inputs:
  official:
    - en: The resolution's parameters, such as maximum volumes, tonnes, coal prices, heating values and specific consumption.
      es: Los parámetros de la resolución, como los volúmenes máximos, las toneladas, los precios del carbón, los poderes caloríficos y los consumos específicos.
  fitted:
    - en: The three values of fixed O&M, which the resolution does not give. Two are the decree's × 1.08425; the desulphurisation supplement is fitted alone.
      es: Los tres valores de O&M fijo, que la resolución no da. Dos son los del real decreto × 1,08425; el suplemento por desulfuración se ajusta por separado.
  derived:
    - en: Distances to port, from the logistics prices of BOE-A-2011-2542.
      es: Las distancias a puerto, a partir de los precios de logística de BOE-A-2011-2542.
    - en: Elcogás' invoices for coke and gas, from its printed costs per MWh; imported coal, at the reference heating value.
      es: Las facturas de coque y gas de Elcogás, a partir de sus costes por MWh publicados; el carbón importado, con el poder calorífico de referencia.
  assumed:
    - en: Which plants have desulphurisation. Anllares has none; its asset bears that kind only to take the ten-year life.
      es: Qué centrales tienen desulfuración. Anllares no la tiene; su activo lleva ese tipo solo para tomar la vida de diez años.
  filler:
    - {en: "The hours, market prices, the owner and the suppliers.", es: "Las horas, los precios de mercado, el titular y los suministradores."}
