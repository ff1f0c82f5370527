"""Finding a table's header, which may have two rows and a row of units."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from liquida.declarations.problems import Unreadable
from liquida.reading.grid import Line, shown
from liquida.reading.layouts.headers import Claim, Headers, is_form, stated_unit
from liquida.reading.values.clock import read_label
from liquida.reading.values.moments import BadCell, read_moment
from liquida.reading.values.numbers import read_number
from liquida.reading.values.units import Unit, read_unit, shift

RULE = re.compile(r"[-=_+|\s]*([-=_]{3})[-=_+|\s]*")
"""A line drawn across a list."""
_FILLS_A_UNITS_ROW = re.compile(r"-+|unidad(es)?|uds?\.?|units?|formato|fecha|date|id|\(.*\)|\[.*\]", re.IGNORECASE)
_FEWEST_LABELS = 3


@dataclass(frozen=True)
class Name:
    """What stands over one position."""

    text: str
    claim: Claim | None
    lowest: str
    """The part of it in the lower row."""
    by_upper: bool = False
    """Only the upper row names it, and the lower says something else."""
    units: tuple[Unit, ...] = ()
    """Stated above or below it."""


@dataclass(frozen=True)
class Heading:
    above: Sequence[Line]
    rows: Sequence[Line]
    below: Sequence[Line]
    names: Sequence[Name]
    line: int
    upper: Line | None = None

    def cells_under(self, position: int) -> list[str]:
        return [cells[position] for _, cells in self.below if position < len(cells) and shown(cells[position])]


def is_date(cell: str) -> bool:
    try:
        return read_moment(cell) is not None
    except BadCell as bad:
        return str(bad) == "short-year"


def find_heading(head: Sequence[Line], headers: Headers, asked_line: int | None = None) -> Heading:
    at = _best_row(head, headers) if asked_line is None else _row_at(head, asked_line)
    heading = _heading(head, at, [Name(shown(cell), headers.claim(cell), shown(cell)) for cell in head[at][1]])
    fields = _fields(heading)
    for upper in (at, at - 1):
        if (pair := _pair(head, upper, headers)) is None:
            continue
        # A second row that names no more columns is still no data, if it names them again; an upper one may give units.
        if upper == at:
            adds = _names_again(heading, pair, headers) or _has_hours_below(head[at][1], head[at + 1][1], headers)
        else:
            adds = not any(map(is_date, head[upper][1])) and any(name.units for name in pair.names)
        if len(_fields(pair)) > len(_fields(heading)) or (adds and _fields(pair) == _fields(heading) == fields):
            heading = pair
    return _with_units_row(heading)


def _best_row(head: Sequence[Line], headers: Headers) -> int:
    """The first row that names the most columns; or, if none names any, the first of the fullest."""
    scores = [headers.score(cells) for _, cells in head]
    if headers.table.hourly:
        scores = [s + 2 if s and hour_labels(cells) else s for s, (_, cells) in zip(scores, head, strict=True)]
    if not any(scores):
        scores = [sum(1 for cell in cells if shown(cell)) for _, cells in head]
    return scores.index(max(scores))


def _row_at(head: Sequence[Line], line: int) -> int:
    lines = [number for number, _ in head]
    if line not in lines:
        raise Unreadable("header-absent", line=line)
    return lines.index(line)


def _heading(head: Sequence[Line], at: int, names: Sequence[Name], rows: int = 1) -> Heading:
    last = at + rows - 1
    return Heading(
        head[:at], head[at : last + 1], head[last + 1 :], names, head[last][0], head[at] if rows > 1 else None
    )


def _fields(heading: Heading) -> set[str]:
    return {name.claim.field for name in heading.names if name.claim}


def hour_labels(cells: Sequence[str], fewest: int = _FEWEST_LABELS) -> bool:
    values = [label.value for cell in cells if cell and (label := read_label(cell))]
    return values == sorted(values) and len(set(values)) >= fewest


def _names_again(single: Heading, pair: Heading, headers: Headers) -> bool:
    """As a translation does. In a row of data, a value may be spelt like some column, but not each like its own."""
    both = zip(single.names, pair.names, strict=False)
    below = [(upper.claim, joined) for upper, joined in both if upper.claim and joined.lowest]
    agree = all(joined.claim and joined.claim.field == claim.field for claim, joined in below)
    says_more = any(joined.by_upper and not joined.units for _, joined in below)
    return agree and not says_more and any(headers.claim(joined.lowest) for joined in pair.names)


def _has_hours_below(upper: Sequence[str], lower: Sequence[str], headers: Headers) -> bool:
    """`H1`, `H2`... under `Energía`. Rising numbers are data, unless they count on by one and no other is there."""
    labels = {cell: read_label(cell) for cell in lower if read_number(cell) or read_label(cell)}
    numbers = [label.value for label in labels.values() if label and label.kind == "number"]
    counts_on = not numbers or (len(numbers) >= _FEWEST_LABELS and numbers[-1] - numbers[0] == len(numbers) - 1)
    lacks_hours = headers.table.hourly and not hour_labels(upper, 2) and not any(map(is_date, lower))
    return lacks_hours and all(labels.values()) and counts_on and hour_labels(lower, 2)


def _looks_like_data(upper: Sequence[str], lower: Sequence[str], headers: Headers) -> bool:
    return any(map(is_date, lower)) or (any(map(read_number, lower)) and not _has_hours_below(upper, lower, headers))


def _pair(head: Sequence[Line], at: int, headers: Headers) -> Heading | None:
    """The rows `at` and the next as one header, if they can be."""
    if at < 0 or at + 1 >= len(head):
        return None
    (upper_line, upper), (lower_line, lower) = head[at], head[at + 1]
    if lower_line - upper_line > 1 + "".join(upper).count("\n") or _looks_like_data(upper, lower, headers):
        return None
    width = max(len(upper), len(lower))
    upper, lower = ([shown(cell) for cell in cells] + [""] * (width - len(cells)) for cells in (upper, lower))
    filled = [position for position, cell in enumerate(upper) if cell]
    is_title = len(filled) == 1 and (not any(lower[: filled[0]]) or read_unit(upper[filled[0]]))
    if is_title or not any(lower):
        return None
    names: list[Name] = []
    spanning, unit = "", None
    for own, below in zip(upper, lower, strict=True):
        spanning = own or spanning
        name = _joined(spanning if below else own, below, headers)
        column = headers.table.columns.get(name.claim.field) if name.claim else None
        if own:  # Its unit goes only to columns of that quantity, and only if the first under it is one.
            unit = stated_unit(own)
            unit = unit if unit and not (column and shift(unit, column) is None) else None
        shares_unit = unit and below and (not column or shift(unit, column) is not None)
        names.append(replace(name, units=(*name.units, unit)) if unit and shares_unit else name)
    return _heading(head, at, names, 2)


def _joined(upper: str, lower: str, headers: Headers) -> Name:
    both = f"{upper} {lower}".strip()
    for text in (both, f"{lower} {upper}".strip(), lower):
        if claim := headers.claim(text):
            return Name(lower if text == lower else both, claim, lower)
    claim = headers.claim(upper)
    units = tuple(filter(None, [stated_unit(lower)]))
    return Name(both if claim or not lower else lower, claim, lower, bool(claim) and not is_form(lower), units)


def _with_units_row(heading: Heading) -> Heading:
    if not heading.below:
        return heading
    cells = [shown(cell) for cell in heading.below[0][1]]
    telling = [bool(read_unit(cell) or is_form(cell)) for cell in cells]
    others = [cell for cell, tells in zip(cells, telling, strict=True) if cell and not tells]
    if not any(telling) or not all(_FILLS_A_UNITS_ROW.fullmatch(cell) and not read_number(cell) for cell in others):
        return heading
    names = list(heading.names)
    for position, cell in enumerate(cells[: len(names)]):
        unknown = (
            Unit(cell, 0, cell[1:-1]) if cell[:1] in ("(", "[") and not is_form(cell) and cell.strip("()[]- ") else None
        )
        if unit := read_unit(cell) or unknown:
            names[position] = replace(names[position], units=(*names[position].units, unit))
    return replace(heading, rows=[*heading.rows, heading.below[0]], below=heading.below[1:], names=names)
