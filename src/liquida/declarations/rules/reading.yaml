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
      header-absent:
        en: the mapping's header_row is {line}, and that line is empty or past the file's end
        es: el header_row de mapping.toml es {line}, y esa línea está vacía o no existe
      sheet-absent:
        en: "the mapping's {table}.sheet is '{value}', which the workbook lacks; the nearest is '{nearest}'"
        es: "{table}.sheet de mapping.toml es '{value}', que no está en el libro; la más parecida es '{nearest}'"
      price-layout:
        en: found '{value}' in an {format} file; expected {wanted}
        es: se encontró '{value}' en un fichero {format}; se esperaba {wanted}
      price-end:
        en: the closing line '*' is missing; the download looks cut short
        es: falta la línea final '*'; la descarga parece truncada
      price-periods:
        en: "{day} has {wanted} hours, and the file's {value} periods are neither those nor their quarters"
        es: "el {day} tiene {wanted} horas, y los {value} periodos del fichero no son ni esas horas ni sus cuartos"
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
      column-count: {en: "there are more than {limit:,} columns", es: "hay más de {limit} columnas"}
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
      table-absent-try:
        en: "the table {table} may be in '{value}'. These lines would probably read it; check them, and put them in mapping.toml:\n{lines}\n"
        es: "la tabla {table} puede estar en '{value}'. Estas líneas probablemente lo lean; revíselas y póngalas en mapping.toml:\n{lines}\n"

  column-missing:
    severity: error
    expects: {en: Every required column is there., es: Todas las columnas obligatorias están.}
    messages:
      column-absent:
        en: the required column {column} ({spanish}) is not in the header
        es: la columna obligatoria {column} ({spanish}) no está en la cabecera
      column-absent-try:
        en: "the required column {column} ({spanish}) is not in the header. If the file has its own names, these lines would probably read it; check them, and put them in mapping.toml:\n{lines}\n"
        es: "la columna obligatoria {column} ({spanish}) no está en la cabecera. Si el fichero usa sus propios nombres, estas líneas probablemente lo lean; revíselas y póngalas en mapping.toml:\n{lines}\n"
      mapped-absent:
        en: "the mapping's {setting} is '{value}', which is not in the header; the nearest is '{nearest}'"
        es: "{setting} de mapping.toml es '{value}', que no está en la cabecera; la más parecida es '{nearest}'"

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
      other-quantity:
        en: "{column} is '{value}', whose unit is of another quantity; give it in the column's own unit or a multiple of it"
        es: "{column} es '{value}', cuya unidad es de otra magnitud; dé el valor en la unidad de la columna o en un múltiplo"
      header-unit:
        en: "the header '{value}' gives {column} in '{unit}', which is no known multiple of its unit ({own}); correct the unit, or rename the column if it is another"
        es: "la cabecera '{value}' da {column} en '{unit}', que no es un múltiplo conocido de su unidad ({own}); corrija la unidad, o cambie el nombre de la columna si es otra"
      other-year:
        en: "{column} is '{value}', a month of another year than the one being settled"
        es: "{column} es '{value}', un mes de un ejercicio distinto del que se liquida"
      off-the-hour:
        en: "{column} is '{value}'; this table goes by whole hours, so the time must be on the hour"
        es: "{column} es '{value}'; esta tabla va por horas completas, así que debe ser una hora en punto"
      time-alone:
        en: "{column} has the time '{value}' and no date"
        es: "{column} tiene la hora '{value}' y ninguna fecha"
      error-cell:
        en: "{column} holds the spreadsheet error {value}; expected {expected}"
        es: "{column} contiene el error {value} de la hoja de cálculo; se esperaba {expected}"
      formula-without-value:
        en: "{column} is a formula that was never calculated; open the workbook, recalculate it and save it"
        es: "{column} es una fórmula que nunca se ha calculado; abra el libro, recalcúlelo y guárdelo"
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
      either-order:
        en: "{column} is '{value}', and the other files disagree on whether the day or the month comes first; give --dates day-first or --dates month-first"
        es: "{column} es '{value}' y los demás ficheros no coinciden en si va primero el día o el mes; use --dates day-first o --dates month-first"
      both-orders:
        en: "{column} is '{value}', but the file's other dates, its header or its mapping put day and month in the other order; write them all as 2024-12-31"
        es: "{column} es '{value}', pero las demás fechas, la cabecera o mapping.toml ponen día y mes en el otro orden; escríbalas todas como 2024-12-31"
      swapped-dates:
        en: "{column} has date cells with no day above 12, such as {value}, among text dates that all have one: a spreadsheet may have swapped day and month. Import the original again"
        es: "{column} tiene celdas de fecha sin ningún día mayor que 12, como {value}, entre fechas en texto que sí lo tienen: la hoja de cálculo puede haber cambiado día y mes. Importe de nuevo el original"
      scale-in-title:
        en: "'{value}' states a unit, and not which columns are in it; put the unit in the header of {column}, be it that one or {own}"
        es: "'{value}' indica una unidad, pero no a qué columnas se aplica; ponga la unidad en la cabecera de {column}, sea esa o {own}"
      percent-or-fraction:
        en: "{column} is in %, and none of its values passes 1: '{value}' may be a fraction, as 0.981 for 98.1 %. Write the % in each cell"
        es: "{column} va en %, y ninguno de sus valores pasa de 1: '{value}' puede ser un tanto por uno, como 0,981 por 98,1 %. Escriba el % en cada celda"
      two-units:
        en: "{column} is '{value}', and its header or mapping gives another unit; keep one"
        es: "{column} es '{value}', y su cabecera o mapping.toml da otra unidad; deje una"
      header-units:
        en: "{column} ('{value}') is given in more than one unit: {units}; keep one"
        es: "{column} ('{value}') figura en más de una unidad: {units}; deje una"
      shortened-format:
        en: "{column} stores {value} and shows it divided by thousands, under a header with a scale; give the cells a plain format, and the header the unit of what they then show"
        es: "{column} guarda {value} y lo muestra dividido por miles, bajo una cabecera con escala; dé a las celdas un formato simple, y a la cabecera la unidad de lo que muestren"
      shared-quantity:
        en: "'{value}' stands beside a column for each hour or item, so it could be each one's or the row's; give a row for each"
        es: "'{value}' acompaña a una columna por hora o elemento, y puede ser de cada uno o de la fila; dé una fila para cada uno"
      starts-or-ends:
        en: "{column} has clock times such as '{value}', and nothing shows whether they start or end the hour, as 00:00 or 24:00 alone would; number the hours from 1"
        es: "{column} tiene horas de reloj como '{value}', y nada indica si son el inicio o el fin de la hora, como haría solo 00:00 o solo 24:00; numere las horas desde 1"
      timestamp-ends:
        en: "a timestamp is the start of its hour, and '{value}' looks like an end; give the date and the hour's number"
        es: "una fecha y hora marca el inicio de la hora, y '{value}' parece un final; dé la fecha y el número de la hora"
      hours-or-quarters:
        en: "the periods reach only {value}, so they may be hours or quarter-hours; give --periods hours or --periods quarters"
        es: "los periodos solo llegan a {value}, y pueden ser horas o cuartos de hora; use --periods hours o --periods quarters"
      quarters-differ:
        en: "the quarters of {item}{day}, hour {hour} disagree on {column}; give one value for the hour"
        es: "los cuartos de {item}{day}, hora {hour} no coinciden en {column}; dé un solo valor para la hora"
      rank-or-time:
        en: "{column} is '{value}' among clock times, so it may be the hour's number or a time; write it as a time"
        es: "{column} es '{value}' entre horas de reloj, y puede ser el número de la hora o una hora de reloj; escríbala como hora de reloj"
      two-times:
        en: "{column} is given two different times in '{value}'; keep one"
        es: "{column} recibe dos horas distintas en '{value}'; deje una"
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
        en: "{column} is merged with another cell, so a value could be each one's or the group's; unmerge them, and give each row its own value"
        es: "{column} está combinada con otra celda, y un valor puede ser de cada una o del conjunto; sepárelas y dé a cada fila su valor"
      two-spellings:
        en: "'{value}' and '{other}' (line {first_line} of {first_file}) differ only in case, accents, spaces or punctuation, so one company would be paid as two; spell it in one way"
        es: "'{value}' y '{other}' (línea {first_line} de {first_file}) solo difieren en mayúsculas, tildes, espacios o signos, y una empresa cobraría como dos; escríbala de una sola forma"
      two-columns:
        en: "the headers {value} both claim the column {column}; keep one"
        es: "las cabeceras {value} se atribuyen la columna {column}; deje una"

  resolution-unsupported:
    severity: error
    expects: {en: "Data is hourly, or by the quarter-hour where that is taken.", es: "Los datos son horarios, o cuartohorarios donde se admiten."}
    messages:
      quarter-hours:
        en: "'{value}' shows data by the quarter-hour; this table takes only hours"
        es: "'{value}' indica datos cuartohorarios; esta tabla solo admite horas"
      other-step:
        en: "'{value}' shows a step that is neither the hour nor the quarter-hour"
        es: "'{value}' indica un paso que no es ni la hora ni el cuarto de hora"
      half-hours:
        en: "a day's periods run from 1 to {value}, which looks like half-hours; if they are quarter-hours, give --periods quarters"
        es: "los periodos de un día van de 1 a {value} y parecen medias horas; si son cuartos de hora, use --periods quarters"

  hour-incomplete:
    severity: error
    expects: {en: An hour given by quarters has all four., es: Una hora dada por cuartos tiene los cuatro.}
    messages:
      quarters-lacking:
        en: "{item}{day}, hour {hour} has only the quarters {given}; give all four, with 0 if need be"
        es: "{item}{day}, hora {hour} solo tiene los cuartos {given}; dé los cuatro, con 0 si procede"

  hour-invalid:
    severity: error
    expects: {en: Every hour exists in its day., es: Cada hora existe en su día.}
    messages:
      no-such-hour:
        en: "{day} has {hours} hours, numbered from 1; there is no hour {value}"
        es: "el {day} tiene {hours} horas, numeradas desde 1; no existe la hora {value}"
      no-such-period:
        en: "'{value}' is no quarter-hour of that day"
        es: "'{value}' no es un cuarto de hora de ese día"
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
      file-unknown-try:
        en: "'{value}' was not read; the nearest known name is {nearest}. These lines would probably read it; check them, and put them in mapping.toml:\n{lines}\n"
        es: "no se ha leído '{value}'; el nombre conocido más parecido es {nearest}. Estas líneas probablemente lo lean; revíselas y póngalas en mapping.toml:\n{lines}\n"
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
    expects: {en: No table has totals., es: Ninguna tabla lleva totales.}
    messages:
      totals-row:
        en: "the row '{value}' was taken for totals and not read"
        es: "la fila '{value}' se ha tomado por una fila de totales y no se ha leído"
      totals-column:
        en: "the column '{value}' was taken for totals and not read"
        es: "la columna '{value}' se ha tomado por una columna de totales y no se ha leído"

  rows-passed-over:
    severity: warning
    expects: {en: Every row below the header is data., es: Todas las filas bajo la cabecera son datos.}
    messages:
      note-row:
        en: "'{value}' was taken for a note and not read"
        es: "'{value}' se ha tomado por una nota y no se ha leído"
      page-heads:
        en: "lines that repeat the title or the header were not read: {count}, from '{value}' on"
        es: "no se han leído las líneas que repiten el título o la cabecera: {count}, a partir de '{value}'"

  rows-hidden:
    severity: warning
    doubts_money: true
    expects: {en: "No row is hidden, filtered out or struck through.", es: "Ninguna fila está oculta, filtrada o tachada."}
    messages:
      hidden-row:
        en: "line {line} of {file} is hidden, filtered out or struck through ({count} in all), and counts like any other; delete it if it should not"
        es: "la línea {line} de {file} está oculta, filtrada o tachada ({count} en total) y cuenta como las demás; bórrela si no debe contar"

  unit-converted:
    severity: warning
    expects: {en: Every number is in its column's unit., es: Cada número está en la unidad de su columna.}
    messages:
      unit:
        en: "{column} is given in {unit}, and was multiplied by {factor} to give {own}"
        es: "{column} viene en {unit} y se ha multiplicado por {factor} para expresarlo en {own}"
      converted:
        en: "{column} is '{value}', and was converted to its own unit"
        es: "{column} es '{value}' y se ha convertido a su propia unidad"

  decimal-inferred:
    severity: warning
    doubts_money: true
    expects: {en: Each file shows its own decimal mark., es: Cada fichero muestra su propio signo decimal.}
    messages:
      mark-by-range:
        en: "{file} has only numbers such as '{value}'; its decimal mark was taken to be {mark}, since no other reading fits the range of {column}"
        es: "{file} solo tiene números como '{value}'; se ha tomado {mark} como signo decimal, porque la otra lectura no cabe en el rango de {column}"
      mark-by-sibling:
        en: "{file} has only numbers such as '{value}'; its decimal mark was taken to be {mark}, as in {sibling}. --decimal says otherwise"
        es: "{file} solo tiene números como '{value}'; se ha tomado {mark} como signo decimal, igual que en {sibling}. Con --decimal se indica otro"

  dates-month-first:
    severity: warning
    expects: {en: No file writes the month first., es: Ningún fichero pone el mes antes que el día.}
    messages:
      month-first:
        en: "the dates of {file}, such as '{value}', were read with the month first"
        es: "las fechas de {file}, como '{value}', se han leído con el mes primero"

  dates-assumed:
    severity: warning
    doubts_money: true
    expects: {en: The files show whether the day or the month comes first., es: Los ficheros muestran si va primero el día o el mes.}
    messages:
      order-assumed:
        en: "no date in {file} has a day above 12, so '{value}' was read with the day first; say which with --dates day-first or --dates month-first"
        es: "ninguna fecha de {file} tiene un día mayor que 12, y '{value}' se ha leído con el día primero; indíquelo con --dates day-first o --dates month-first"

  quarter-hours-merged:
    severity: warning
    expects: {en: Data comes by the hour., es: Los datos vienen por horas.}
    messages:
      quarters-merged:
        en: "{quarters} quarter-hours were merged into {hours} hours: power and prices averaged, energy and amounts summed"
        es: "{quarters} cuartos de hora se han agrupado en {hours} horas: potencias y precios por su media, energías e importes por su suma"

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
      mean-rounded:
        en: the mean of an hour's quarters has more decimals than its column keeps, and was rounded
        es: la media de los cuartos de una hora tiene más decimales de los que se guardan y se ha redondeado
      rounded:
        en: "{column} is '{value}', and was rounded to {scale} decimals"
        es: "{column} es '{value}' y se ha redondeado a {scale} decimales"
