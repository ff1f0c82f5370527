# The English words of a legal citation.
annex: {en: annex, es: anexo}
Annex: {en: Annex, es: anexo}
annexes: {en: annexes, es: anexos}
and: {en: and, es: "y"}
to: {en: to, es: a}
point: {en: point, es: punto}
readings: {en: readings, es: interpretaciones}
a reading: {en: a reading, es: una interpretación}
Order: {en: Order, es: Orden}
as amended by: {en: as amended by, es: modificado por}
as amended: {en: as amended, es: modificado}
added by: {en: added by, es: añadido por}
additional provision: {en: additional provision, es: disposición adicional}
transitional provision: {en: transitional provision, es: disposición transitoria}
sole transitional provision: {en: sole transitional provision, es: disposición transitoria única}
final provisions: {en: final provisions, es: disposiciones finales}
sole article: {en: sole article, es: artículo único}
codes: {en: codes, es: códigos}
hours: {en: hours, es: horas}
family: {en: family, es: familia}
