"""The quick way in for a large clean CSV: one pattern proves that every line is plain, then DuckDB types it.

A plain file has no quote, blank line, padding or cell that `cells.py` would change or refuse, so DuckDB's own casts
are exact and row n is line n + 1. Any other file takes the general way, with the same result.
"""

import os
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb

from liquida.base.database import Connection, column_struct, file_argument, single
from liquida.base.text import fold
from liquida.declarations.tables import Column
from liquida.reading import limits
from liquida.reading.layouts.closing_row import TOTALS_LABEL
from liquida.reading.layouts.headers import TIMESTAMP, Headers, Layout

_LETTER = r"A-Za-z0-9ÁÉÍÑÓÚÜáéíñóúü"
_DATE = r"(?:19|2\d)\d\d-\d\d-\d\d"
_PATTERNS = {
    "text": rf"[{_LETTER}](?:[{_LETTER} _./:()-]{{0,78}}[{_LETTER}.)])?",
    "code": r"[a-z0-9][a-z0-9_./:-]{0,79}",
    "boolean": "true|false",
    "integer": r"-?\d{1,9}",
    "hour": r"[01]?\d|2[0-5]",
    "date": _DATE,
    "datetime": rf"{_DATE}T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d",
}
_CHUNK_BYTES = 4 * 2**20


def read_plain(connection: Connection, name: str, headers: Headers, path: Path, file: int) -> Layout | None:
    """Appends the file's rows to table `name` if it is plain. Otherwise appends nothing, and gives None."""
    with path.open("rb") as opened:
        first = opened.readline(limits.LINE_BYTES)
        opened.seek(-limits.CELL_CHARACTERS, os.SEEK_END)
        closing = opened.read().decode(errors="replace").rstrip().rpartition("\n")[2].split(",")
    if not re.fullmatch(rb"[a-z0-9_]+(,[a-z0-9_]+)+\r?\n", first):
        return None
    layout = headers.layout((1, first.decode().strip().split(",")), [])
    if layout.problems or TIMESTAMP in layout.positions or any(TOTALS_LABEL.fullmatch(fold(c)) for c in closing):
        return None
    cells = [_pattern(headers.table.columns[column]) or "" for column in layout.positions]
    if not all(cells):
        return None
    # Numbering lines keeps the load on one core, so the rest of the proof runs beside it.
    with connection.cursor() as cursor, ThreadPoolExecutor(1) as beside:
        verdicts = _verdicts(cursor, path, first, ",".join(cells))
        if not next(verdicts):
            return None
        proof = beside.submit(all, verdicts)
        if _load(connection, name, headers, layout, path, file) and proof.result():
            return layout
    connection.execute(f"DELETE FROM {name} WHERE _file = {file}")
    return None


def _verdicts(connection: Connection, path: Path, header: bytes, line: str) -> Iterator[bool]:
    """For each stretch of the file below the header, whether all its lines match."""
    line_end = header[len(header.rstrip()) :]
    pattern, lines = f"(?:{line}{line_end.decode()})*", 0
    with path.open("rb") as file:
        file.seek(len(header))
        while chunk := file.read(_CHUNK_BYTES) + file.readline(limits.LINE_BYTES):
            lines += chunk.count(b"\n")
            text = (chunk if chunk.endswith(b"\n") else chunk + line_end).decode(errors="replace")
            yield lines <= limits.ROWS and single(connection, "SELECT regexp_full_match(?, ?)", [text, pattern])


def _pattern(column: Column) -> str | None:
    if column.folded or column.type == "scalar":
        return None
    if column.values:
        shape = "|".join(re.escape(value) for value in column.values)
    elif column.type in ("decimal", "money"):
        shape = rf"-?\d{{1,{column.whole_digits}}}(?:\.\d{{1,{column.scale}}})?"
    else:
        shape = _PATTERNS["code" if column.lower_ascii else column.type]
    return f"(?:{shape})" if column.required else f"(?:{shape})?"


def _load(connection: Connection, name: str, headers: Headers, layout: Layout, path: Path, file: int) -> bool:
    """False if DuckDB refuses a cell, as 31 February."""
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
