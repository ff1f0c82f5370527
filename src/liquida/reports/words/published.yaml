published_title: {en: Our figures beside the BOE's, es: Nuestras cifras frente a las del BOE}
published_law: {en: Boletín Oficial del Estado, es: Boletín Oficial del Estado}
published_status: {en: A comparison; it cannot be issued, es: Comparación; no puede emitirse}
published_filler:
  en: Only the figures compared here have an official counterpart. The runs' other figures, totals included, rest on filler and mean nothing.
  es: Solo las cifras aquí comparadas tienen una contrapartida oficial. Las demás cifras de estas ejecuciones, totales incluidos, se apoyan en datos de relleno y carecen de significado.
published_score: {en: "{shown} of {count}", es: "{shown} de {count}"}
published_within: {en: within tolerance, es: dentro de la tolerancia}
published_source: {en: Source, es: Fuente}
published_limits: {en: What this does not show, es: Lo que esto no demuestra}
published_missed: {en: The figures that we miss, es: Cifras que no coinciden}
published_why: {en: Likely reason, es: Causa probable}
published_unexplained: {en: Unexplained., es: Sin explicación.}
published_inputs: {en: Where the inputs come from, es: Procedencia de los datos}
published_inputs_official: {en: Official, es: Oficiales}
published_inputs_fitted: {en: Fitted, es: Ajustados}
published_inputs_derived: {en: Derived, es: Deducidos}
published_inputs_assumed: {en: Assumed, es: Supuestos}
published_inputs_filler: {en: Filler, es: De relleno}
published_all: {en: Every figure, es: Todas las cifras}
published_item: {en: Item, es: Elemento}
published_name: {en: Name, es: Denominación}
published_printed: {en: BOE, es: BOE}
published_ours: {en: Ours, es: Calculada}
published_gap: {en: Gap, es: Diferencia}
published_tolerance: {en: Tolerance, es: Tolerancia}
published_result: {en: Result, es: Resultado}
published_met: {en: met, es: coincide}
published_not_met: {en: missed, es: no coincide}
published_more: {en: "And {count} more that are met; the page lists them.", es: "Y otras {count} que coinciden; la página las detalla."}
