# The English words of a legal citation, and their Spanish.
annex: anexo
Annex: anexo
annexes: anexos
and: "y"
to: a
point: punto
readings: interpretaciones
a reading: una interpretación
Order: Orden
as amended by: modificado por
as amended: modificado
added by: añadido por
additional provision: disposición adicional
transitional provision: disposición transitoria
sole transitional provision: disposición transitoria única
final provisions: disposiciones finales
sole article: artículo único
codes: códigos
hours: horas
family: familia
final provision: disposición final
reading: interpretación
Directive: Directiva
entry into force: entrada en vigor
as first enacted: en su redacción original
removed by: suprimido por
applies from: se aplica desde
carried over to: prorrogado a
product convention: convención del programa
is silent: no lo regula
