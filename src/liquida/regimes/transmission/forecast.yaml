inputs_cover_the_year: true
held_scalars: [alpha, prudence_rate]
details: [asset.depreciation, pooled.depreciation, asset.financial_return, pooled.financial_return]

assumptions:
  - text:
      en: Each asset is depreciated to the end of its life, earns each year's rate on its net value, and then earns life extension. It enters and leaves service only on the dates that the inventory gives.
      es: Cada instalación se amortiza hasta el fin de su vida útil, cobra la tasa de cada ejercicio sobre su valor neto y, después, la extensión de vida útil. Solo entra en servicio o causa baja en las fechas del inventario.
  - when: NOT (SELECT is_amended FROM period)
    text:
      en: Until 2025 the availability incentive rests on the run's outages, repeated on the same days, and on the run's three earlier indices.
      es: Hasta 2025 el incentivo a la disponibilidad se calcula con las indisponibilidades de la ejecución, repetidas en los mismos días, y con sus tres índices anteriores.
  - when: (SELECT is_amended FROM period)
    text:
      en: From 2026 Circular 7/2025 applies, with its own unit values of O&M, no pay for the pre-1998 block and no availability incentive.
      es: Desde 2026 rige la Circular 7/2025, con sus propios valores unitarios de O&M, sin retribución a la inversión de las instalaciones anteriores a 1998 y sin incentivo a la disponibilidad.
  - when: (SELECT is_amended FROM period)
    text:
      en: The quality incentive, the pay for work in progress and the half-period adjustments stay as the run gives them, and are 0 where it gives none.
      es: El incentivo de calidad, la retribución de la obra en curso y los ajustes de semiperiodo se mantienen como los da la ejecución, y valen 0 si no los da.
  - when: EXISTS (FROM companies WHERE theta IS NOT NULL)
    text:
      en: An efficiency factor that the run gives stays as it is, in a new regulatory period too.
      es: El factor de eficiencia aportado en la ejecución se mantiene, también en un nuevo periodo regulatorio.
  - when: EXISTS (FROM companies WHERE theta IS NULL)
    text:
      en: An efficiency factor that the run does not give is estimated for each regulatory period.
      es: El factor de eficiencia que la ejecución no aporta se estima para cada periodo regulatorio.
  - text:
      en: No investment limit is exceeded, so there is no cut for the plan.
      es: No se supera ningún volumen máximo de inversión, así que no hay minoración por el plan.
  - text:
      en: Income from other activities, its adjustment and the financial ratios stay as in {base}. A company that gives no ratio index bears no prudence penalty.
      es: Los ingresos por otras actividades, su ajuste y los ratios financieros se mantienen como en {base}. La empresa que no da su índice global de ratios no tiene penalización de prudencia.
  - when: (SELECT is_amended FROM period) AND EXISTS (FROM base_assets WHERE beta > 1)
    text:
      en: From 2026 a coefficient beta above 1 is taken as 1, its new limit.
      es: Desde 2026 un coeficiente beta superior a 1 se toma como 1, su nuevo límite.
