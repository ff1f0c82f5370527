and_more: {en: "and {count} more", es: "y {count} más"}
blocked:
  en: Run {run} was blocked by the gate, and cannot be issued.
  es: El control de calidad bloqueó la ejecución {run}, y no puede emitirse.
what_if:
  en: Run {run} is a what-if (--set), and cannot be issued.
  es: La ejecución {run} es una simulación (--set), y no puede emitirse.
published:
  en: Run {run} compares with published figures, on inputs that are partly filler, and cannot be issued.
  es: La ejecución {run} es una comparación con cifras publicadas, con datos en parte de relleno, y no puede emitirse.
earlier:
  en: >-
    Run {run} settles {asked}, and {issued} has been issued. Runs are cumulative, so correct an earlier month by settling
    {issued} again with the corrected inputs.
  es: >-
    La ejecución {run} liquida {asked}, y ya se ha emitido {issued}. Las liquidaciones son acumuladas: para corregir un mes
    anterior, liquide de nuevo {issued} con los datos corregidos.
moved:
  en: The ledger of {ledger} now ends at record {count}, not {after}. Nothing was issued; preview the run again.
  es: El libro de {ledger} termina ahora en el asiento {count}, no en el {after}. No se ha emitido nada; revise de nuevo la ejecución.
accept_needs_reason:
  en: --accept needs a --reason, which is kept in the ledger.
  es: Para aceptar una retención hace falta un motivo (--reason), que queda en el libro.
held:
  en: "Run {run} is held, and nothing was issued. {holds}"
  es: "La ejecución {run} queda retenida y no se ha emitido nada. {holds}"
halted: {en: "Not issued, because {period} was not.", es: "No se emite, porque no se emitió {period}."}
void_needs_reason:
  en: A void needs a --reason, which is kept in the ledger.
  es: Para anular hace falta un motivo (--reason), que queda en el libro.
nothing_stands:
  en: No issue stands for {ledger}, so there is nothing to void.
  es: No hay ninguna emisión vigente de {ledger} que anular.
void_after_void:
  en: The last record of {ledger} is a void already. To cancel issue {sequence} as well, give --sequence {sequence}.
  es: El último asiento de {ledger} ya es una anulación. Para anular también la emisión {sequence}, indique --sequence {sequence}.
void_not_last:
  en: Only the last issue that stands can be voided, and in {ledger} that is {sequence}, not {asked}.
  es: Solo puede anularse la última emisión vigente, que en {ledger} es la {sequence}, no la {asked}.
no_base:
  en: No issue stands for {ledger}, so there is nothing to add to. Settle the files from January without --add-to.
  es: No hay ninguna emisión vigente de {ledger} a la que añadir. Liquide los ficheros desde enero sin añadirlos a lo emitido.
register_claimed:
  en: "{file}, line {line}: '{name}' is claimed by line {first} too. A spelling belongs to one company."
  es: "{file}, línea {line}: '{name}' figura también en la línea {first}. Cada grafía pertenece a una sola empresa."
register_parts:
  en: "{file} parts {names}, which issue {sequence} of {ledger} paid as one company. Keep them joined, or void that issue first."
  es: "{file} separa {names}, que la emisión {sequence} de {ledger} pagó como una sola empresa. Manténgalas unidas, o anule antes esa emisión."
prune_damaged:
  en: "Nothing was removed, since it cannot be told what is still needed: {cause}"
  es: "No se ha borrado nada, porque no puede saberse qué hace falta todavía: {cause}"
not_as_shown:
  en: What would be issued is no longer what was shown. Nothing was issued; preview the run again.
  es: Lo que se emitiría ya no es lo que se mostró. No se ha emitido nada; revise de nuevo la ejecución.
