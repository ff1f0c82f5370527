"""The quick way in for a large clean CSV: one pattern proves that every line is plain, then DuckDB types it.

A plain file has no quote, blank line, padding or cell that `cells.py` would change or refuse, so DuckDB's own casts
are exact and row n is line n + 1. Any other file takes the general way, with the same result.
"""

import re
from collections.abc import Iterator
from pathlib import Path

import duckdb

from liquida.database import Connection, column_struct, file_argument, single
from liquida.declarations.tables import Column
from liquida.reading import limits
from liquida.reading.closing_row import TOTALS_LABEL
from liquida.reading.headers import TIMESTAMP, Headers, Layout
from liquida.text import fold

_LETTER = r"A-Za-z0-9ÁÉÍÑÓÚÜáéíñóúü"
_DATE = r"(?:19|2\d)\d\d-\d\d-\d\d"
_PATTERNS = {
    "text": rf"[{_LETTER}](?:[{_LETTER} _./:()-]{{0,78}}[{_LETTER}.)])?",
    "boolean": "true|false",
    "integer": r"-?\d{1,9}",
    "hour": r"[01]?\d|2[0-5]",
    "date": _DATE,
    "datetime": rf"{_DATE}T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d",
}
_CHUNK_BYTES = 8 * 2**20


def plain_layout(path: Path, headers: Headers, connection: Connection) -> Layout | None:
    """The file's layout if it is plain."""
    with path.open("rb") as file:
        first = file.readline(limits.LINE_BYTES)
    if not re.fullmatch(rb"[a-z0-9_]+(,[a-z0-9_]+)+\r?\n", first):
        return None
    layout = headers.layout((1, first.decode().strip().split(",")), [])
    if layout.problems or TIMESTAMP in layout.positions:
        return None
    cells = [_pattern(headers.table.columns[name]) for name in layout.positions]
    if None in cells:
        return None
    line = ",".join(cell or "" for cell in cells) + (r"\r\n" if first.endswith(b"\r\n") else r"\n")
    lines, text = 0, ""
    try:
        for chunk in _whole_lines(path, len(first), first[len(first.rstrip()) :]):
            text = chunk.decode()
            lines += chunk.count(b"\n")
            if lines > limits.ROWS or not single(connection, "SELECT regexp_full_match(?, ?)", [text, f"(?:{line})*"]):
                return None
    except UnicodeDecodeError:
        return None
    closing = text[-limits.CELL_CHARACTERS :].rstrip().rpartition("\n")[2].split(",")
    return None if any(TOTALS_LABEL.fullmatch(fold(cell)) for cell in closing) else layout


def _whole_lines(path: Path, start: int, line_end: bytes) -> Iterator[bytes]:
    with path.open("rb") as file:
        file.seek(start)
        while chunk := file.read(_CHUNK_BYTES):
            chunk += file.readline(limits.LINE_BYTES)
            yield chunk if chunk.endswith(b"\n") else chunk + line_end


def _pattern(column: Column) -> str | None:
    if column.folded or column.type == "scalar":
        return None
    if column.values:
        shape = "|".join(re.escape(value) for value in column.values)
    elif column.type in ("decimal", "money"):
        shape = rf"-?\d{{1,{column.whole_digits}}}(?:\.\d{{1,{column.scale}}})?"
    else:
        shape = column.pattern or _PATTERNS[column.type]
    return f"(?:{shape})" if column.required else f"(?:{shape})?"


def load_plain(connection: Connection, name: str, headers: Headers, layout: Layout, path: Path, file: int) -> bool:
    """Appends the rows to table `name`. False, with nothing appended, if DuckDB refuses a cell, as 31 February."""
    columns = headers.table.columns
    types = {column: columns[column].sql_type for column in layout.positions}
    cells = [
        with_default(f'"{column}"' if column in types else "NULL", declared) for column, declared in columns.items()
    ]
    try:
        connection.execute(
            f"""INSERT INTO {name} SELECT {", ".join(cells)}, {file}, 1 + row_number() OVER ()
                FROM read_csv(?, columns = {column_struct(types)}, header = true, auto_detect = false, delim = ',',
                    quote = '', hive_partitioning = false)""",
            [file_argument(path)],
        )
    except (duckdb.ConversionException, duckdb.InvalidInputException):
        return False
    return True


def with_default(value: str, column: Column) -> str:
    """SQL for `value`, or the column's default where that is NULL."""
    default = "NULL" if column.default is None else f"'{column.default}'"
    return f"coalesce({value}::{column.sql_type}, {default}::{column.sql_type})"
