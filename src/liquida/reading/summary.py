"""What an analyst compares with their own sheet: how it was laid out, how many rows it gave, and their sums."""

import re
from collections.abc import Sequence

from liquida.base.database import Connection, identifier
from liquida.base.language import Text
from liquida.declarations.tables import Column, Table
from liquida.reading.layouts.batches import Part
from liquida.reading.record import FileRead, Sum
from liquida.reading.values.units import CURRENCIES, ENERGY, own_unit

_ACROSS = Text(
    "the columns {labels} were read as {quantity}, one for each {key}; an empty cell is no row",
    "las columnas {labels} se han leído como {quantity}, una por cada {key}; una celda vacía no da fila",
)
_HEADER = Text(
    "lines {first} to {last} were read as one header", "las líneas {first} a {last} se han leído como una cabecera"
)
_SPANISH = {
    "format": "formato",
    "encoding": "codificación",
    "separator": "separador",
    "header_line": "línea de cabecera",
    "decimal": "signo decimal",
    "dates": "fechas",
    "clock": "huso horario",
    "mapping": "descrito en",
    "row": "elemento de fila",
    "point": "punto",
    "comma": "coma",
    "tab": "tabulador",
    "day-first": "con el día primero",
    "month-first": "con el mes primero",
    "HTML table": "tabla HTML",
    "OMIE daily report": "informe diario de OMIE",
}


def form_in_words(file: FileRead) -> Text:
    def in_spanish(word: str) -> str:
        return _SPANISH.get(word) or re.sub("^by ", "según ", word)

    return Text(
        ", ".join(f"{key.replace('_', ' ')} {value}" for key, value in file.form.items()),
        ", ".join(f"{in_spanish(key)} {in_spanish(value)}" for key, value in file.form.items()),
    )


def note_layout(part: Part) -> None:
    rows, across = part.layout.heading.rows, part.layout.across
    if len(rows) > 1:
        part.file.conversions.append(_HEADER.fill(first=rows[0][0], last=rows[-1][0]))
    if across:
        labels = part.file.headers[across.key]
        part.file.conversions.append(_ACROSS.fill(labels=labels, quantity=across.quantity, key=across.key))


def _is_summed(column: Column) -> bool:
    unit = own_unit(column)
    return column.type == "money" or bool(column.scale and unit and unit.quantity in (*CURRENCIES, ENERGY))


def note_sums(connection: Connection, name: str, table: Table, files: Sequence[FileRead]) -> None:
    summed = {column: declared.unit for column, declared in table.columns.items() if _is_summed(declared)}
    by_id = {file.id: file for file in files}
    sums = "".join(f", sum({identifier(column)})" for column in summed)
    query = f"SELECT _file, count(*){sums} FROM {name} WHERE _file >= {min(by_id)} GROUP BY _file"
    for number, rows, *values in connection.execute(query).fetchall():
        file = by_id[number]
        file.rows = rows
        for (column, unit), value in zip(summed.items(), values, strict=True):
            if column in file.headers and value is not None:
                file.sums[column] = Sum(value, unit)
