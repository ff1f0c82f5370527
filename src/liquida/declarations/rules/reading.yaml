# The shared rules on files and cells, each with the messages that it can give.
types:
  text: {en: text, es: un texto}
  code: {en: a code in lower-case ASCII, es: un código en minúsculas ASCII}
  choice: {en: "one of {values}", es: "uno de {values}"}
  boolean: {en: true or false, es: verdadero o falso}
  integer: {en: a whole number, es: un número entero}
  hour: {en: "the hour's rank in its day, from 1", es: "el número de la hora en su día, desde 1"}
  decimal: {en: a number, es: un número}
  money: {en: an amount with at most 2 decimals, es: un importe con 2 decimales como máximo}
  date: {en: "a date, as 2024-12-31 or 31/12/2024", es: "una fecha, como 2024-12-31 o 31/12/2024"}
  datetime:
    en: a date and clock time with no offset, as 2024-12-31T23:00:00
    es: una fecha y hora sin desfase, como 2024-12-31T23:00:00
  scalar: {en: "a number, or true or false", es: "un número, o verdadero o falso"}

rules:
  file-unreadable:
    severity: error
    expects: {en: Every file can be read to its end., es: Todos los ficheros pueden leerse hasta el final.}
    messages:
      damaged:
        en: "not a readable {format} file: {cause}"
        es: "no es un fichero {format} legible: {cause}"
      binary:
        en: this is not text; expected CSV, a workbook, Parquet or XML
        es: no es texto; se esperaba CSV, un libro de cálculo, Parquet o XML
      web-page:
        en: this is a web page saved as data; download the data file itself
        es: es una página web guardada como datos; descargue el propio fichero de datos
      empty-file:
        en: the file is empty; expected at least a header
        es: el fichero está vacío; se esperaba al menos la cabecera
      mixed-encodings:
        en: the file mixes UTF-8 with another encoding; save it again in one
        es: el fichero mezcla UTF-8 con otra codificación; guárdelo de nuevo en una sola
      bad-quotes:
        en: "a quoted field is not closed properly ({cause})"
        es: "un campo entrecomillado no se cierra bien ({cause})"
      cut-short:
        en: the last line has {found} of {wanted} fields and no line end; the file looks cut short
        es: la última línea tiene {found} de {wanted} campos y no termina; el fichero parece truncado
      xml-entities:
        en: XML entities and outside references are refused
        es: no se admiten entidades XML ni referencias externas
      zip-path:
        en: the ZIP member '{value}' points outside the archive
        es: el elemento '{value}' del ZIP apunta fuera del archivo
      price-layout:
        en: found '{value}' in an {format} file; expected {wanted}
        es: se encontró '{value}' en un fichero {format}; se esperaba {wanted}
      price-end:
        en: the closing line '*' is missing; the download looks cut short
        es: falta la línea final '*'; la descarga parece truncada
      price-periods:
        en: "{day} has {wanted} hours, and the file's {value} periods are not 1 to {wanted}"
        es: "el {day} tiene {wanted} horas, y los {value} periodos del fichero no van de 1 a {wanted}"
      price-area:
        en: "no price for España or Península; the areas are: {value}"
        es: "no hay precios de España ni de Península; las zonas son: {value}"

  limit-exceeded:
    severity: error
    expects: {en: Files and amounts stay within the stated limits., es: Ficheros e importes respetan los límites.}
    messages:
      file-size: {en: "the file is larger than {limit:,} bytes", es: "el fichero supera los {limit} bytes"}
      unpacked-size:
        en: "the archive unpacks to more than {limit:,} bytes"
        es: "el archivo ocupa más de {limit} bytes al descomprimirse"
      file-count: {en: "there are more than {limit:,} files", es: "hay más de {limit} ficheros"}
      folder-depth: {en: "folders are nested deeper than {limit} levels", es: "las carpetas anidan más de {limit} niveles"}
      row-count: {en: "there are more than {limit:,} rows", es: "hay más de {limit} filas"}
      sheet-size: {en: "the sheet spans more than {limit:,} cells", es: "la hoja abarca más de {limit} celdas"}
      line-length: {en: "a line is longer than {limit:,} bytes", es: "una línea supera los {limit} bytes"}
      cell-length: {en: "a cell is longer than {limit:,} characters", es: "una celda supera los {limit} caracteres"}
      xml-depth: {en: "XML is nested deeper than {limit} levels", es: "el XML anida más de {limit} niveles"}
      overflow:
        en: "step {step} reaches an amount too large to hold exactly; check the units of the inputs ({cause})"
        es: "el paso {step} alcanza un importe demasiado grande; revise las unidades de los datos ({cause})"

  table-missing:
    severity: error
    expects: {en: Every required table is there and has rows., es: Todas las tablas obligatorias están y tienen filas.}
    messages:
      table-absent:
        en: the table {table} ({spanish}) is required, and no file or sheet has that name
        es: la tabla {table} ({spanish}) es obligatoria y ningún fichero u hoja lleva ese nombre
      table-empty:
        en: the table {table} has no rows; expected at least one
        es: la tabla {table} no tiene filas; se esperaba al menos una

  column-missing:
    severity: error
    expects: {en: Every required column is there., es: Todas las columnas obligatorias están.}
    messages:
      column-absent:
        en: the required column {column} ({spanish}) is not in the header
        es: la columna obligatoria {column} ({spanish}) no está en la cabecera

  value-missing:
    severity: error
    expects: {en: No required cell is empty., es: Ninguna celda obligatoria está vacía.}
    messages:
      blank: {en: "{column} is empty; expected {expected}", es: "{column} está vacío; se esperaba {expected}"}

  value-invalid:
    severity: error
    expects: {en: "Every value is of its type, list and range.", es: "Cada valor respeta su tipo, lista y rango."}
    messages:
      invalid:
        en: "{column} is '{value}'; expected {expected}"
        es: "{column} es '{value}'; se esperaba {expected}"
      not-decimal-comma:
        en: "{column} is '{value}', but the file's other numbers have a decimal comma (1.234,56)"
        es: "{column} es '{value}', pero los demás números del fichero llevan coma decimal (1.234,56)"
      not-decimal-point:
        en: "{column} is '{value}', but the file's other numbers have a decimal point (1,234.56)"
        es: "{column} es '{value}', pero los demás números del fichero llevan punto decimal (1,234.56)"
      too-many-decimals:
        en: "{column} is '{value}'; expected at most {scale} decimals"
        es: "{column} es '{value}'; se esperaban {scale} decimales como máximo"
      too-large:
        en: "{column} is '{value}', which is too large for its column"
        es: "{column} es '{value}', demasiado grande para su columna"
      shortened:
        en: "{column} is '{value}': a spreadsheet has shortened it, and digits may be lost; write it in full"
        es: "{column} es '{value}': la hoja de cálculo lo ha abreviado y pueden faltar cifras; escríbalo completo"
      month-first:
        en: "{column} is '{value}', so the file writes the month first; expected day-first or ISO dates"
        es: "{column} es '{value}': el fichero pone el mes primero; se esperaban fechas con el día primero o ISO"
      error-cell:
        en: "{column} holds the spreadsheet error {value}; expected {expected}"
        es: "{column} contiene el error {value} de la hoja de cálculo; se esperaba {expected}"
      formula-without-value:
        en: "{column} is a formula with no stored value; open the workbook, recalculate it and save it"
        es: "{column} es una fórmula sin valor guardado; abra el libro, recalcúlelo y guárdelo"
      garbled:
        en: "{column} is '{value}', which has control characters or was saved in the wrong encoding"
        es: "{column} es '{value}', que tiene caracteres de control o se guardó con otra codificación"
      timestamp:
        en: "the timestamp is '{value}'; expected the start of an hour, as 2024-12-31T23:00+01:00 or 31/12/2024 23:00"
        es: "la fecha y hora es '{value}'; se esperaba el inicio de una hora, como 2024-12-31T23:00+01:00 o 31/12/2024 23:00"
      extra-cells:
        en: "the row has more cells than the header ('{value}'); is a separator or a decimal comma unquoted?"
        es: "la fila tiene más celdas que la cabecera ('{value}'); ¿hay un separador o una coma decimal sin comillas?"

  value-ambiguous:
    severity: error
    expects: {en: Nothing can be read in two ways., es: Nada admite dos lecturas.}
    messages:
      either-mark:
        en: "{column} is '{value}', and nothing in the file shows which mark is the decimal one; give --decimal point or --decimal comma"
        es: "{column} es '{value}' y nada en el fichero indica cuál es el separador decimal; use --decimal point o --decimal comma"
      short-year:
        en: "{column} is '{value}'; write the year with four digits"
        es: "{column} es '{value}'; escriba el año con cuatro cifras"
      repeated-hour:
        en: "the clock showed '{value}' twice that night; add the offset, or give date and hour"
        es: "el reloj marcó '{value}' dos veces esa noche; añada el desfase, o dé fecha y hora"
      two-files:
        en: "{value} all claim the table {table}; keep one, or put the parts in a folder named {table}"
        es: "{value} se atribuyen la tabla {table}; deje uno, o ponga las partes en una carpeta llamada {table}"
      copied-file:
        en: "the file is a copy of '{value}', so its rows would count twice; keep one"
        es: "el fichero es una copia de '{value}' y sus filas contarían dos veces; deje uno"
      data-above-header:
        en: "this row looks like data, and stands above the header on line {header}; keep one header, above all the rows"
        es: "esta fila parece de datos y está sobre la cabecera de la línea {header}; deje una sola cabecera, sobre todas las filas"
      merged:
        en: "{column} is merged with the cell above; unmerge them, and give each row its own value"
        es: "{column} está combinada con la celda superior; sepárelas y dé a cada fila su valor"
      two-spellings:
        en: "'{value}' and '{other}' (line {first_line} of {first_file}) differ only in case, accents, spaces or punctuation, so one company would be paid as two; spell it in one way"
        es: "'{value}' y '{other}' (línea {first_line} de {first_file}) solo difieren en mayúsculas, tildes, espacios o signos, y una empresa cobraría como dos; escríbala de una sola forma"
      two-columns:
        en: "the headers {value} both claim the column {column}; keep one"
        es: "las cabeceras {value} se atribuyen la columna {column}; deje una"

  resolution-unsupported:
    severity: error
    expects: {en: Data is hourly., es: Los datos son horarios.}
    messages:
      quarter-hours:
        en: "'{value}' shows data by the quarter-hour; every regime settles by the hour"
        es: "'{value}' indica datos cuartohorarios; todos los regímenes liquidan por horas"

  hour-invalid:
    severity: error
    expects: {en: Every hour exists in its day., es: Cada hora existe en su día.}
    messages:
      no-such-hour:
        en: "{day} has {hours} hours, numbered from 1; there is no hour {value}"
        es: "el {day} tiene {hours} horas, numeradas desde 1; no existe la hora {value}"
      skipped-hour:
        en: "the clock never showed '{value}': it went forward that night"
        es: "el reloj nunca marcó '{value}': esa noche se adelantó"

  file-unrecognised:
    severity: warning
    doubts_money: true
    expects: {en: Every file and sheet is a known table., es: Cada fichero y hoja es una tabla conocida.}
    messages:
      file-unknown:
        en: "'{value}' was not read; the nearest known name is {nearest}"
        es: "no se ha leído '{value}'; el nombre conocido más parecido es {nearest}"
      sheet-unread:
        en: "the sheet '{value}' was not read: this workbook was taken for the one table {table}"
        es: "no se ha leído la hoja '{value}': este libro se ha tomado solo por la tabla {table}"

  column-unrecognised:
    severity: warning
    doubts_money: true
    expects: {en: Every header is a known column., es: Cada cabecera es una columna conocida.}
    messages:
      column-unknown:
        en: "the column '{value}' was not read; the nearest known name is {nearest}"
        es: "no se ha leído la columna '{value}'; el nombre conocido más parecido es {nearest}"
      column-unnamed:
        en: "'{value}' stands under no header and was not read"
        es: "'{value}' no está bajo ninguna cabecera y no se ha leído"

  totals-row-dropped:
    severity: warning
    expects: {en: No table closes with a totals row., es: Ninguna tabla termina con una fila de totales.}
    messages:
      totals-row:
        en: "the closing row '{value}' was taken for totals and not read"
        es: "la última fila, '{value}', se ha tomado por una fila de totales y no se ha leído"

  row-repeated:
    severity: warning
    expects: {en: No row comes twice in a table with no key., es: Ninguna fila se repite en una tabla sin clave.}
    messages:
      repeated-row:
        en: "line {line} of {file} repeats line {first_line} of {first_file}; both count, so remove one unless they are two events"
        es: "la línea {line} de {file} repite la línea {first_line} de {first_file}; cuentan las dos, así que quite una salvo que sean dos hechos distintos"

  value-rounded:
    severity: warning
    expects: {en: No value has more decimals than its column keeps., es: Ningún valor tiene más decimales de los que se guardan.}
    messages:
      rounded:
        en: "{column} is '{value}', and was rounded to {scale} decimals"
        es: "{column} es '{value}' y se ha redondeado a {scale} decimales"
