# What can be wrong with a user's own suite.
rules:
  suite-invalid:
    severity: error
    expects:
      en: Each of the user's own suites can be read and run.
      es: Cada suite del usuario se puede leer y ejecutar.
    messages:
      suite-extension:
        en: this is no suite; expected <table>.yaml or <table>.json
        es: esto no es una suite; se esperaba <tabla>.yaml o <tabla>.json
      suite-table:
        en: "'{value}' is no input table of this regime; the nearest is {nearest}"
        es: "'{value}' no es una tabla de entrada de este régimen; la más parecida es {nearest}"
      suite-size:
        en: the suite is too large; expected at most {limit:,} bytes, with its aliases unfolded
        es: la suite es demasiado grande; se esperaban como máximo {limit} bytes, con sus alias desplegados
      suite-syntax:
        en: "the suite cannot be read: {cause}"
        es: "no se puede leer la suite: {cause}"
      suite-key-repeated:
        en: "the key '{value}' comes twice, and the second would replace the first"
        es: "la clave '{value}' aparece dos veces, y la segunda anularía la primera"
      suite-key:
        en: "'{value}' is no key of Great Expectations 1.x here; expected one of: {known}"
        es: "'{value}' no es aquí una clave de Great Expectations 1.x; se esperaba una de estas: {known}"
      suite-empty:
        en: "the suite would check nothing; expected a list under 'expectations'"
        es: "la suite no comprobaría nada; se esperaba una lista en 'expectations'"
      suite-entry:
        en: expectation {number} has no type
        es: la expectativa {number} no tiene type
      suite-type:
        en: "'{value}' is no type of expectation; the nearest is {nearest}"
        es: "'{value}' no es un tipo de expectativa; el más parecido es {nearest}"
      suite-unsupported:
        en: Great Expectations cannot run {value} on a run's database; write it as an unexpected_rows_expectation
        es: Great Expectations no puede ejecutar {value} en la base de datos de una liquidación; escríbala como unexpected_rows_expectation
      suite-column:
        en: "'{value}' is no column of {table}; suites use the English names, and the nearest is {nearest}"
        es: "'{value}' no es una columna de {table}; las suites usan los nombres en inglés, y el más parecido es {nearest}"
      suite-rule:
        en: meta.rule of expectation {number} must be a name
        es: meta.rule de la expectativa {number} debe ser un nombre
      suite-seconds:
        en: "meta.time_limit_seconds is '{value}'; expected a number above 0 and up to {limit}"
        es: "meta.time_limit_seconds es '{value}'; se esperaba un número mayor que 0 y de hasta {limit}"
      suite-crashed:
        en: "expectation {number}, {value}, could not be run: {cause}"
        es: "no pudo ejecutarse la expectativa {number}, {value}: {cause}"
      suite-sql:
        en: "the query cannot be read: {cause}"
        es: "no se puede leer la consulta: {cause}"
      suite-not-select:
        en: the query must be a single SELECT; a suite can only read the run's tables
        es: la consulta debe ser un único SELECT; una suite solo puede leer las tablas de la liquidación
      suite-reach:
        en: the query calls {value}(); a suite can only read the run's tables
        es: la consulta llama a {value}(); una suite solo puede leer las tablas de la liquidación
      suite-time:
        en: the query was stopped after {seconds} s; mend it, or raise meta.time_limit_seconds
        es: la consulta se detuvo a los {seconds} s; corríjala o aumente meta.time_limit_seconds
