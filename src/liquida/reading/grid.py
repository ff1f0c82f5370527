"""The form into which every file format is brought before its cells are understood."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from numbers import Integral, Real
from pathlib import Path
from typing import Protocol

TYPED = "\x01"
"""Marks a number that the file stores as a number, so that it has no decimal mark to decide. A unit may follow it."""
FORMULA_WITHOUT_VALUE = "\x02"
MERGED = "\x03"
"""A cell that seems to hold the value of the one above, and holds nothing."""
DATED = "\x04"
"""Marks a date that a workbook stores as a date."""
BESIDE = "\x06"
"""A cell that is merged with the one to its left."""
MARKERS = TYPED + FORMULA_WITHOUT_VALUE + MERGED + DATED + BESIDE
SHORTENED = "…"
"""Follows a typed number once for each thousand by which its format shortens it."""
SEARCHED_ROWS = 60
"""How far down a header is looked for."""
_EXCEL_DIGITS = 15
_ALMOST_A_SECOND = 990_000
"""Microseconds. Adding 1/24 down a column drifts to 01:59:59.999, which a spreadsheet shows as 02:00:00."""

Line = tuple[int, list[str]]


@dataclass(frozen=True)
class Source:
    """A file, or a sheet of a workbook, that holds rows of one table."""

    name: str
    path: Path
    sha256: str
    sheet: str | None = None


class Names(Protocol):
    """What a format may ask about the table that is wanted, to find its separator, sheet or rows."""

    def column(self, cell: str) -> str | None: ...

    def score(self, cells: Sequence[str]) -> int: ...


@dataclass(frozen=True)
class Bulk:
    """A query that gives the cells `c0`, `c1`... of every row from some line on, one row for each line."""

    query: str
    width: int
    rows: int
    """How many rows it must give for their numbers to be the user's lines."""


@dataclass
class Grid:
    lines: Iterator[Line]
    """Each row's cells, with the line that the user sees."""
    form: dict[str, str] = field(default_factory=dict)
    sheet: str | None = None
    separator: str | None = None
    bulk: Callable[[int, int], Iterator[Bulk]] | None = None
    """Given a first line and a width, ways to read the rest without a loop in Python, to be tried in turn."""
    hidden: Collection[int] = ()
    """Lines that are hidden, filtered out or struck through."""
    from_1904: bool = False


def cell_text(value: object) -> str:
    """A cell of a workbook or a frame, as text that keeps its meaning."""
    if isinstance(value, str):
        return value
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Decimal | Integral):
        return f"{TYPED}{value}"
    if isinstance(value, Real):
        return TYPED + without_noise(float(value))
    if isinstance(value, datetime) and value.microsecond >= _ALMOST_A_SECOND and value.year < date.max.year:
        value += timedelta(microseconds=1_000_000 - value.microsecond)
    if isinstance(value, datetime | date | time):
        return value.isoformat()
    return str(value)


def without_noise(number: float) -> str:
    """A spreadsheet shows 15 digits; those beyond are binary noise, unless cents need them."""
    digits = f"{number:.{_EXCEL_DIGITS}g}" if abs(number) < 10 ** (_EXCEL_DIGITS - 2) else repr(number)
    return f"{Decimal(digits).normalize():f}"


def shown(cell: str) -> str:
    """A cell as the user sees it, without its padding."""
    if cell.startswith(TYPED):
        return cell[1:].rstrip(SHORTENED)
    return (cell[1:] if cell and cell[0] in MARKERS else cell).strip()
