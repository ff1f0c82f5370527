"""Telling the title rows above a header from rows of data, which must never be passed over."""

from collections.abc import Sequence

from liquida.reading.grid import Line
from liquida.reading.layouts.headers import Headers, Layout
from liquida.reading.values.cells import read_cell

_FEWEST_CELLS = 3
"""Two cells, as `Exported; 31/12/2024`, are a caption."""


def data_above(head: Sequence[Line], header: int, headers: Headers) -> Line | None:
    """The first row above `head[header]` that reads as data, under that header or an earlier one."""
    layouts = [headers.layout(line, []) for line in head[: header + 1] if headers.score(line[1]) > 1]
    return next((line for line in head[:header] if any(_fits(line[1], each, headers) for each in layouts)), None)


def _fits(cells: Sequence[str], layout: Layout, headers: Headers) -> bool:
    filled = {name: cells[at] for name, at in layout.positions.items() if at < len(cells) and cells[at].strip()}
    columns = headers.table.columns
    typed = [name for name in filled if name in columns and columns[name].type not in ("text", "choice")]

    def is_read(name: str) -> bool:
        return any(read_cell(filled[name], columns[name], mark).value for mark in ("point", "comma"))

    return len(filled) >= _FEWEST_CELLS and bool(typed) and all(map(is_read, typed))
