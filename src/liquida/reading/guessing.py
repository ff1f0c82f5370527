"""Which table a file with a name of its own may hold, and the lines of `mapping.toml` that would read it."""

import re
import tempfile
from collections.abc import Mapping
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from liquida.base.database import open_memory
from liquida.declarations.problems import Unreadable
from liquida.declarations.tables import Table
from liquida.reading.delivery import Described
from liquida.reading.formats.opening import Wanted, open_grid
from liquida.reading.grid import SEARCHED_ROWS, Grid, Source
from liquida.reading.layouts.columns import lay_out
from liquida.reading.layouts.headers import Headers
from liquida.reading.layouts.staging import heading_of
from liquida.reading.layouts.suggestions import guess_columns, quoted, suggested_lines

_FEWEST_COLUMNS = 2


class Guess(NamedTuple):
    fit: tuple[float, int, bool]
    table: str
    lines: str


def guess_table(source: Source, tables: Mapping[str, Table]) -> Guess | None:
    """The table that has all its required columns there, and leaves the fewest of the file's unexplained."""
    if not tables:
        return None
    name = next(iter(tables))
    with tempfile.TemporaryDirectory(prefix="liquida-") as scratch, open_memory() as connection:
        try:
            grid, _ = open_grid(source, Wanted(name, tables[name], Headers(tables[name])), connection, Path(scratch))
            head = list(islice(grid.lines, 2 * SEARCHED_ROWS))
            guesses = [_guess(source, Grid(chain(head)), *each) for each in tables.items()]
        except Unreadable:
            return None
    return max(filter(None, guesses), key=lambda guess: guess.fit, default=None)


def _guess(source: Source, grid: Grid, name: str, table: Table) -> Guess | None:
    layout = lay_out(name, table, heading_of(grid, Headers(table)), Described(), lambda _: ())
    named = [at for at, each in enumerate(layout.heading.names) if each.text]
    unknown = [at for at in named if at not in layout.positions.values()]
    found = {*layout.fields, *guess_columns(layout, unknown, lambda _: ())}
    lacks = any(column.required and each not in found for each, column in table.columns.items())
    if (lacks and not layout.usable) or len(found) < max(_FEWEST_COLUMNS, len(named) / 2 * (not layout.across)):
        return None
    # The figures in a name are most likely its period, which changes with every delivery.
    pattern = re.sub(r"[\W_]*\d[\d_ -]*(?=\.\w+$)", "*", source.name)
    where = f"sheet = {quoted(source.sheet)}" if source.sheet else f"file = {quoted(pattern)}"
    lines = suggested_lines(name, layout, unknown, lambda _: (), where)
    fit = (len(layout.positions) + len(found)) / len(named), len(found), table.required
    return Guess(fit, name, lines or "")
