"""Which reader a file needs. Its content decides, since extensions are often wrong."""

import codecs
import re
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from liquida.base.database import Connection
from liquida.base.text import fold, nearest
from liquida.declarations.problems import Problem, Unreadable, problem
from liquida.declarations.tables import Table
from liquida.reading import limits
from liquida.reading.discovery import table_named
from liquida.reading.formats.delimited import read_delimited
from liquida.reading.formats.encoding import decode, marked_encoding
from liquida.reading.formats.html_table import read_html_table
from liquida.reading.formats.markup import read_xml
from liquida.reading.formats.parquet import PARQUET_START, read_parquet
from liquida.reading.formats.prices import read_prices
from liquida.reading.formats.workbooks import is_workbook, read_sheet, sheet_names
from liquida.reading.grid import SEARCHED_ROWS, Grid, Names, Source
from liquida.reading.mapping import matches

NOTES_SHEETS = ("instrucciones", "instructions")
"""The template's own first sheet."""
_HTML = re.compile(r"<(!doctype\s+)?html|<table[\s>].*<t[dh][\s>]", re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True)
class Wanted:
    """The table that a file should hold."""

    name: str
    table: Table
    headers: Names
    sheet: str | None = None
    """What a mapping says."""


def open_grid(source: Source, wanted: Wanted, connection: Connection, scratch: Path) -> tuple[Grid, list[Problem]]:
    """The rows of the table in `source`, and warnings about what was left unread."""
    with source.path.open("rb") as file:
        raw = file.read(8192)
    if raw.startswith(PARQUET_START):
        return read_parquet(source.path, connection), []
    if is_workbook(raw):
        return (read_sheet(source.path, source.sheet), []) if source.sheet else _choose_sheet(source, wanted)
    start = raw.removeprefix(codecs.BOM_UTF8).decode(marked_encoding(raw) or "latin-1", "ignore").lstrip()
    if start.startswith(("<", "{")) and source.path.stat().st_size > limits.DOCUMENT_BYTES:
        raise Unreadable("file-size", limit=limits.DOCUMENT_BYTES)
    columns = list(wanted.table.columns)
    if start.startswith("<") and _HTML.search(start):
        return _exported_table(source, start, scratch), []
    if start.startswith("<"):
        return read_xml(source.path, wanted.headers, columns), []
    text = decode(source.path, scratch)
    prices = read_prices(text, start, columns) if wanted.table.day_ahead_prices else None
    return prices or read_delimited(text, wanted.headers, scratch), []


def _exported_table(source: Source, start: str, scratch: Path) -> Grid:
    is_export = source.name.lower().endswith((".xls", ".xlsx"))
    grid = read_html_table(decode(source.path, scratch)) if is_export else None
    if grid is None or not any(len(cells) > 1 for cells in _head(grid)):
        raise Unreadable("web-page", line=1, value=start.splitlines()[0])
    return grid


def _head(grid: Grid) -> list[list[str]]:
    head = list(islice(grid.lines, SEARCHED_ROWS))
    grid.lines = chain(head, grid.lines)
    return [cells for _, cells in head]


def _choose_sheet(source: Source, wanted: Wanted) -> tuple[Grid, list[Problem]]:
    """The sheet that a mapping names, or the one named after the table, or else the only one with its columns."""
    sheets = [sheet for sheet in sheet_names(source.path) if fold(sheet) not in NOTES_SHEETS]
    if wanted.sheet:
        asked = [sheet for sheet in sheets if matches(sheet, wanted.sheet)]
        if not asked:
            raise Unreadable(
                "sheet-absent", value=wanted.sheet, table=wanted.name, nearest=nearest(wanted.sheet, sheets)
            )
        return read_sheet(source.path, _only(asked, wanted)), []
    grids, scores = {}, {}
    for sheet in sheets:
        grid = read_sheet(source.path, sheet)
        if head := _head(grid):
            grids[sheet], scores[sheet] = grid, max(map(wanted.headers.score, head))
    if not grids:
        raise Unreadable("empty-file")
    named = [sheet for sheet in grids if table_named(sheet, {wanted.name: wanted.table})]
    fitting = named or [sheet for sheet in grids if scores[sheet] > 1] or [max(grids, key=scores.__getitem__)]
    chosen = _only(fitting, wanted)
    return grids[chosen], [problem("sheet-unread", sheet=s, value=s, table=wanted.name) for s in grids if s != chosen]


def _only(sheets: list[str], wanted: Wanted) -> str:
    if len(sheets) > 1:
        raise Unreadable("two-files", table=wanted.name, value=", ".join(f"'{sheet}'" for sheet in sheets))
    return sheets[0]
