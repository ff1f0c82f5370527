details: [unit.amortisation, unit.financial_return, unit.fixed_om, company.generation_tax]

assumptions:
  - text:
      en: Each investment is amortised to the end of its life, and earns each year's rate on its net value. A unit then earns fixed O&M alone, and nothing after its own life ends.
      es: Cada inversión se amortiza hasta el fin de su vida útil y cobra la tasa de cada ejercicio sobre su valor neto. Después el grupo solo cobra O&M fijo, y nada a partir de su fecha de fin de vida.
  - when: EXISTS (FROM unit_lives WHERE life_hours > 0 AND NOT uses_investments)
    text:
      en: An annuity that the inputs give, rather than investments, cannot be aged. It stays at its amount of {base}, even in a unit's last year.
      es: Una anualidad aportada como dato, en lugar de sus inversiones, no puede proyectarse. Se mantiene en su importe de {base}, incluso en el último año del grupo.
  - text:
      en: Every unit has the outages of {base} again, on the same days, and is available in any hour that the run did not settle for it. The 30 % rule is applied to them each year.
      es: Cada grupo repite las indisponibilidades de {base}, en los mismos días, y está disponible en las horas que la ejecución no le liquidó. La regla del 30 % se les aplica cada ejercicio.
  - when: EXISTS (FROM units WHERE om_forfeited IS NOT NULL)
    text:
      en: What the Ministry resolved for {base} on forfeiting a unit's fixed O&M holds in every year.
      es: Lo resuelto por el Ministerio para {base} sobre la pérdida del O&M fijo de un grupo se mantiene todos los ejercicios.
  - when: given.production
    text:
      en: Energy, starts, fuel prices, dispatch income and other costs are those of {base}. They stop when a unit's life ends, and no other unit takes up its energy.
      es: La energía, los arranques, los precios del combustible, los ingresos del despacho y los otros costes son los de {base}. Cesan al terminar la vida del grupo, y ningún otro asume su energía.
  - when: EXISTS (FROM unit_totals JOIN base_units AS b USING (unit_id) WHERE emits AND corrected_energy > 0 AND (b.cor_e IS NULL OR b.co2_class IS NULL))
    text:
      en: From July 2023 emissions are weighed by Cor_p and Cor_e. Where the run gives no class or no Cor_e, that factor is 1.
      es: Desde julio de 2023 las emisiones se ponderan por Cor_p y Cor_e. Si la ejecución no da la tecnología o Cor_e, ese factor vale 1.
  - when: EXISTS (FROM cut_taxes)
    text:
      en: The generation tax is computed at each year's own rate and suspensions.
      es: El impuesto sobre la producción se calcula con el tipo y las suspensiones de cada ejercicio.
  - when: given.production AND NOT EXISTS (FROM cut_taxes)
    text:
      en: The generation tax is not computed. Any that the other costs of {base} hold stays at that amount, although its rate changes.
      es: El impuesto sobre la producción no se calcula. El que incluyan los otros costes de {base} se mantiene en ese importe, aunque cambie su tipo.
  - when: EXISTS (FROM base_transfers)
    text:
      en: A unit that changed hands in {base} stays with its last holder.
      es: Un grupo que cambió de titular en {base} sigue con el último.
  - when: EXISTS (FROM law_fixed_om WHERE provisional)
    text:
      en: From 2026 the unit values of O&M and the heat curves are those of 2020-2025, carried over as provisional.
      es: Desde 2026 los valores unitarios de O&M y las curvas de consumo son los de 2020-2025, prorrogados con carácter provisional.
