"""Which reader a file needs. Its content decides, since extensions are often wrong."""

import codecs
from itertools import chain, islice
from pathlib import Path

from liquida.base.database import Connection
from liquida.base.text import fold
from liquida.declarations.problems import Problem, Unreadable, problem
from liquida.reading import limits
from liquida.reading.formats.delimited import read_delimited
from liquida.reading.formats.encoding import decode, marked_encoding
from liquida.reading.formats.markup import read_xml
from liquida.reading.formats.parquet import PARQUET_START, read_parquet
from liquida.reading.formats.prices import read_prices
from liquida.reading.formats.workbooks import XLS_START, ZIP_START, read_sheet, sheet_names
from liquida.reading.grid import Grid, Source
from liquida.reading.layouts.headers import SEARCHED_ROWS, Headers

NOTES_SHEETS = ("instrucciones", "instructions")
"""The template's own first sheet."""


def open_grid(
    source: Source, name: str, headers: Headers, connection: Connection, scratch: Path
) -> tuple[Grid, list[Problem]]:
    """The rows of table `name` in `source`, and warnings about what was left unread."""
    with source.path.open("rb") as file:
        raw = file.read(4096)
    if raw.startswith(PARQUET_START):
        return read_parquet(source.path, connection), []
    if raw.startswith((ZIP_START, XLS_START)):
        _require_document_size(source)
        return (read_sheet(source.path, source.sheet), []) if source.sheet else _choose_sheet(source, name, headers)
    start = raw.removeprefix(codecs.BOM_UTF8).decode(marked_encoding(raw) or "latin-1", "ignore").lstrip()
    if start.startswith(("<", "{")):
        _require_document_size(source)
    if start.startswith("<"):
        if "<html" in start.lower() or "<!doctype html" in start.lower():
            raise Unreadable("web-page", line=1, value=start.splitlines()[0])
        return read_xml(source.path, headers), []
    text = decode(source.path, scratch)
    prices = read_prices(text, start, list(headers.table.columns)) if headers.table.day_ahead_prices else None
    return prices or read_delimited(text, headers), []


def _require_document_size(source: Source) -> None:
    if source.path.stat().st_size > limits.DOCUMENT_BYTES:
        raise Unreadable("file-size", limit=limits.DOCUMENT_BYTES)


def _choose_sheet(source: Source, name: str, headers: Headers) -> tuple[Grid, list[Problem]]:
    """The sheet named after the table, or else the only one with its columns."""
    sheets = [sheet for sheet in sheet_names(source.path) if fold(sheet) not in NOTES_SHEETS]
    grids, scores = {}, {}
    for sheet in sheets:
        grid = read_sheet(source.path, sheet)
        head = list(islice((line for line in grid.lines if any(line[1])), SEARCHED_ROWS))
        if head:
            grid.lines = chain(head, grid.lines)
            grids[sheet], scores[sheet] = grid, max(headers.score(cells) for _, cells in head)
    if not grids:
        raise Unreadable("empty-file")
    named = [sheet for sheet in grids if fold(sheet) in map(fold, [name, *headers.table.spanish])]
    fitting = named or [sheet for sheet in grids if scores[sheet] > 1] or [max(grids, key=scores.__getitem__)]
    if len(fitting) > 1:
        raise Unreadable("two-files", table=name, value=", ".join(f"'{sheet}'" for sheet in fitting))
    unread = [problem("sheet-unread", sheet=s, value=s, table=name) for s in grids if s != fitting[0]]
    return grids[fitting[0]], unread
