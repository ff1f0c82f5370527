"""The lines of `mapping.toml` that would probably read a file whose names are not ours."""

import json
from difflib import SequenceMatcher

from liquida.base.text import fold
from liquida.declarations.tables import Column
from liquida.reading.grid import shown
from liquida.reading.layouts.headers import stated_unit
from liquida.reading.layouts.heading import is_date
from liquida.reading.layouts.layout import Layout, Listed
from liquida.reading.values.cells import read_cell
from liquida.reading.values.clock import read_label
from liquida.reading.values.numbers import read_number
from liquida.reading.values.units import shift

_ALIKE = 0.7
_MOST_COLUMNS = 60


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def guess_columns(layout: Layout, unknown: list[int], listed: Listed) -> dict[str, int]:
    """By their names, units and cells. Where nothing tells two apart, they are taken in the table's own order."""
    wanted = {name: column for name, column in layout.table.columns.items() if name not in layout.fields}
    scored = [
        (score, name, position)
        for name, column in wanted.items()
        for position in unknown[:_MOST_COLUMNS]
        if (score := _likelihood(name, column, layout, position, listed)) is not None
        if score or (column.required and column.type != "choice")
    ]
    guesses: dict[str, int] = {}
    for _, name, position in sorted(scored, key=lambda each: -each[0]):
        if name not in guesses and position not in guesses.values():
            guesses[name] = position
    return {name: guesses[name] for name in wanted if name in guesses}


def suggested_lines(name: str, layout: Layout, unknown: list[int], listed: Listed, file: str = "") -> str | None:
    guesses = {field: layout.heading.names[at].text for field, at in guess_columns(layout, unknown, listed).items()}
    units = {
        field: unit.text
        for field, header in guesses.items()
        if (unit := stated_unit(header)) and shift(unit, layout.table.columns[field])
    }
    lines = [file] if file else []
    for key, pairs in (("columns", guesses), ("units", units)):
        if pairs:
            lines.append(f"{key} = {{ {', '.join(f'{field} = {quoted(text)}' for field, text in pairs.items())} }}")
    return "\n".join([f"[{name}]", *lines]) if lines else None


def _likelihood(name: str, column: Column, layout: Layout, position: int, listed: Listed) -> float | None:
    """None if the cells cannot be the column's, and 0 if they merely can."""
    header, cells = layout.heading.names[position].text, layout.heading.cells_under(position)
    unit = stated_unit(header) if column.scale else None
    if sum(_could_be(cell, column) for cell in cells) < len(cells) / 2 or (unit and shift(unit, column) is None):
        return None
    likeness = max(SequenceMatcher(None, fold(header)[:200], fold(alias)).ratio() for alias in [name, *column.spanish])
    known = {*listed(name), *column.values}
    has_codes = any((read_cell(cell, column, "point").value or "") in known for cell in cells)
    return likeness * (likeness >= _ALIKE) + bool(unit) + has_codes


def _could_be(cell: str, column: Column) -> bool:
    written_as_date = is_date(cell) and not shown(cell).replace(",", "").replace(".", "", 1).isdigit()
    if column.type in ("date", "datetime"):
        return is_date(cell)
    if column.type == "hour":
        return bool(read_label(cell))
    if column.scale:
        return bool(read_number(cell))
    if column.type in ("integer", "boolean"):
        return bool(read_cell(cell, column, "point").value)
    return not written_as_date and not (read_number(cell) and not shown(cell).isdigit())
