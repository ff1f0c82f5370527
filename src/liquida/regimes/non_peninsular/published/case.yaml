year: 2015
title: {en: "Islands: the investment annuities of 2015", es: "Territorios no peninsulares: anualidades de inversión de 2015"}
source:
  en: Real Decreto 738/2015 (BOE-A-2015-8646), annex XII.1
  es: Real Decreto 738/2015 (BOE-A-2015-8646), anexo XII.1
about:
  en: >-
    The annex prints each generator's annuity in thousands of euros. Every one whose investment is also published is
    compared: a zero must be met exactly, and any other figure within 1,500 EUR.
  es: >-
    El anexo publica la anualidad de cada grupo en miles de euros. Se comparan todas las de inversión también publicada:
    un cero debe coincidir exactamente, y cualquier otra cifra, con un margen de 1.500 €.
limits:
  en: >-
    This tests the annuity of investments from before the decree, and nothing else. The day count and the tolerance were
    chosen with these figures in view, so the agreement is no independent evidence for them.
  es: >-
    Solo se contrasta la anualidad de las inversiones anteriores al real decreto. El cómputo de días y la tolerancia se
    eligieron a la vista de estas cifras, por lo que la coincidencia no es una prueba independiente de ellos.
inputs:
  official:
    - en: Registry numbers, territories, net power and types (annex XIII; annex XVI for the units that it omits). Candelaria 3's misprinted type is corrected.
      es: Números de registro, territorios, potencia neta e instalación tipo (anexo XIII; anexo XVI para los grupos que omite). Se corrige la errata en el tipo de Candelaria 3.
    - en: Start dates and gross values of the investments (annex XVI). Son Reus CC1 and Melilla's twelve small sets are one row each, as printed.
      es: Fechas de inicio y valores brutos de las inversiones (anexo XVI). Son Reus CC1 y los doce grupos electrógenos de Melilla son una fila cada uno, como en el BOE.
    - {en: The financial rate (additional provision 1.2)., es: La tasa de retribución financiera (disposición adicional 1.2).}
  fitted:
    - en: No input. In the method, months of 30 days counted from the exact start date (reading R8).
      es: Ningún dato. En el método, los meses de 30 días contados desde la fecha exacta de inicio (interpretación R8).
  filler:
    - en: The company, an end of life in 2040, and full availability.
      es: La empresa, un fin de vida útil en 2040 y la disponibilidad plena.
    - en: No O&M and 8,000 standard hours for the five units with no type.
      es: O&M nulo y 8.000 horas estándar para los cinco grupos sin instalación tipo.
missed:
  - items: [RO2-0110, RO2-0111, RO2-0099]
    why:
      en: Its life ended in 2014, and annex XIV.4 prints zero for 2015. The printed figure is 2014's amortisation again, plus the return on a net value run below zero.
      es: Su vida útil terminó en 2014, y el anexo XIV.4 da cero para 2015. La cifra publicada repite la amortización de 2014 y suma la retribución de un valor neto ya negativo.
  - items: [RO1-1087]
    why:
      en: The printed figure fits a start on 1 January 2005, as do its figures in annex XIV.4. Annex XVI prints 1 June 2005.
      es: La cifra publicada cuadra con un inicio el 1 de enero de 2005, igual que las del anexo XIV.4. El anexo XVI da el 1 de junio de 2005.
  - items: [RO2-0104]
    why:
      en: The printed figure fits a start on 1 January 2002. Annex XVI prints 10 December 2001.
      es: La cifra publicada cuadra con un inicio el 1 de enero de 2002. El anexo XVI da el 10 de diciembre de 2001.
