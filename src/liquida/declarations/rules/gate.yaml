# The shared rules on rows, parameters and the gate itself.
rules:
  year-unsupported:
    severity: error
    expects: {en: The regime covers the year., es: El régimen cubre el ejercicio.}
    messages:
      year:
        en: this regime settles {first} to {last}, not {value}
        es: este régimen liquida de {first} a {last}, no {value}

  duplicate-key:
    severity: error
    expects: {en: No key repeats in its table., es: Ninguna clave se repite en su tabla.}
    messages:
      quarter-twice:
        en: "{item}{day}, hour {hour} has one of its quarters more than once"
        es: "{item}{day}, hora {hour} tiene alguno de sus cuartos más de una vez"
      duplicate:
        en: "{column} = {value} is already on line {first_line} of {first_file}"
        es: "{column} = {value} ya figura en la línea {first_line} de {first_file}"

  reference-unknown:
    severity: error
    expects: {en: Whatever a row names is listed., es: Todo lo que una fila cita está dado de alta.}
    messages:
      unknown:
        en: "{column} is '{value}', which {table} does not list"
        es: "{column} es '{value}', que no figura en {table}"

  parameter-unknown:
    severity: error
    expects: {en: Every parameter given is one of the regime's., es: Todo parámetro aportado es del régimen.}
    messages:
      scalar-unknown:
        en: "'{value}' is no parameter of this regime; the nearest is {nearest}"
        es: "'{value}' no es un parámetro de este régimen; el más parecido es {nearest}"

  parameter-missing:
    severity: error
    expects: {en: Every parameter needed has a value for the year., es: Todo parámetro necesario tiene valor en el ejercicio.}
    messages:
      scalar-missing:
        en: "{value} has no value for {year}; give it in parameters.csv"
        es: "{value} no tiene valor para {year}; indíquelo en parameters.csv"

  expectation-crashed:
    severity: error
    expects: {en: Every check runs to its end., es: Todas las comprobaciones llegan a su fin.}
    messages:
      crashed:
        en: "the check {check} could not be run, so the inputs are not approved: {cause}"
        es: "no pudo ejecutarse la comprobación {check}, así que los datos no se aprueban: {cause}"

  parameter-overridden:
    severity: warning
    doubts_money: true
    expects: {en: The shipped legal values are used., es: Se usan los valores legales incluidos.}
    messages:
      scalar-overridden:
        en: "{name} is {value} instead of {shipped}"
        es: "{name} vale {value} en lugar de {shipped}"
      scalar-set:
        en: "{name} is set to {value} as a what-if"
        es: "{name} se fija en {value} como simulación"
      table-overridden:
        en: "{file} replaces the shipped table {table}"
        es: "{file} sustituye la tabla incluida {table}"
