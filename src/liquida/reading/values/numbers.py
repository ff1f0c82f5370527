"""Numbers as people write them, and the decimal mark that a file's own evidence shows."""

import re
from collections.abc import Iterable
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from typing import Literal, NamedTuple

from liquida.reading.grid import SHORTENED, TYPED
from liquida.reading.values.units import CURRENCIES, Unit, read_unit

Mark = Literal["point", "comma"]

_LONGEST = 100
_MINUS = "-−–"
_DRESSED = re.compile(
    r"(?P<sign>[+−–-]?)\s*(?:(?P<before>€|\$|eur|ptas?\.?|pts\.?)\s*(?P<inner>[+−–-]?))?\s*"
    r"(?P<digits>[\d.,](?:[\d.,\s]*[\d.,])?(?:e[+-]\d\d?)?)\s*(?P<trailing>-?)\s*(?P<after>.*?)\s*(?P<last>-?)",
    re.IGNORECASE,
)
_IN_BRACKETS = re.compile(r"([€$]?)\s*\(([^()]*)\)([^()]*)")
_DASH_FOR_ZERO = re.compile(r"([^−–-]*)[−–-]([^−–-]*)")
_SHAPE = r"(\d+|[1-9]\d{0,2}(?:[%s]\d{3})+|[1-9]\d{0,2}(?: \d{3})+|)(?:[%s](\d+))?(e[+-]\d+)?"
_SHAPES = {"point": re.compile(_SHAPE % (",", "."), re.ASCII), "comma": re.compile(_SHAPE % (".", ","), re.ASCII)}
SCIENTIFIC = re.compile(r"[+-]?\d([.,]\d+)?E\+\d+", re.IGNORECASE)
"""The form in which a spreadsheet shortens a long number or code."""


class Number(NamedTuple):
    """What a cell is worth under each decimal mark; None where it cannot be read that way."""

    point: Decimal | None
    comma: Decimal | None
    unit: Unit | None = None
    shortened: int = 0
    """The power of ten by which its format shortens it."""

    def under(self, mark: Mark) -> Decimal | None:
        return self.point if mark == "point" else self.comma

    @property
    def is_open(self) -> bool:
        return self.point is not None and self.comma is not None and self.point != self.comma


@lru_cache(maxsize=2**16)
def read_number(cell: str) -> Number | None:
    """None if `cell` is no number under either mark."""
    if cell.startswith(TYPED):
        return _typed(cell[1:])
    text = cell.strip().removeprefix("'")
    if len(text) > _LONGEST:
        return None
    if brackets := _IN_BRACKETS.fullmatch(text):
        text = "-" + "".join(brackets.groups())
    dressed = _DRESSED.fullmatch(text)
    if not dressed:
        return _dash_for_zero(text)
    signs = "".join(dressed[part] or "" for part in ("sign", "inner", "trailing", "last"))
    written = (dressed["before"] or "") + dressed["after"]
    unit = read_unit(written)
    if len(signs) > 1 or (written and not unit):
        return None
    sign, digits = "-" * (signs in tuple(_MINUS)), " ".join(dressed["digits"].lower().split())
    number = Number(_value(sign, digits, "point"), _value(sign, digits, "comma"), unit)
    return None if number.point is None and number.comma is None else number


def _typed(text: str) -> Number | None:
    digits, _, written = text.rstrip(SHORTENED).replace("%", " %", 1).partition(" ")
    try:
        value = Decimal(digits)
    except InvalidOperation:
        return None
    return Number(value, value, read_unit(written), 3 * text.count(SHORTENED)) if value.is_finite() else None


def _dash_for_zero(text: str) -> Number | None:
    """The accounting format writes zero as a dash beside the currency. A dash alone could mean `unknown`."""
    dash = _DASH_FOR_ZERO.fullmatch(text)
    unit = read_unit(dash[1] + dash[2]) if dash and not re.search(r"\d", text) else None
    return Number(Decimal(0), Decimal(0), unit) if unit and unit.quantity.partition("/")[0] in CURRENCIES else None


def _value(sign: str, digits: str, mark: Mark) -> Decimal | None:
    shape = _SHAPES[mark].fullmatch(digits)
    if not shape or not (shape[1] or shape[2]):
        return None
    if shape[3] and (not shape[1].isdigit() or int(shape[3][1:]) > len(shape[2] or "")):
        return None  # 1,23E+15 has lost whole digits, and 3,55E+01 has not.
    whole = shape[1].replace(",", "").replace(".", "").replace(" ", "")
    return Decimal(f"{sign}{whole or 0}.{shape[2] or ''}{shape[3] or ''}")


def mark_shown(numbers: Iterable[tuple[Number, int]], separator: str | None) -> Mark | None:
    """The mark that these numbers, each with its count, show. None if they show none.

    Where the evidence conflicts, the majority decides only which cells are reported: the others are errors.
    """
    points = commas = 0
    for number, count in numbers:
        points += count * (number.comma is None)
        commas += count * (number.point is None)
    if points != commas:
        return "point" if points > commas else "comma"
    return ("point" if separator == "," else "comma") if points else None


def is_plain(number: Number) -> bool:
    """Whether it could stand in a plain comma-separated file: `1.234` could, but not `"1,234"` or `1.234 €`."""
    if number.point is None or number.comma is None or not number.is_open:
        return True
    return abs(number.point) < abs(number.comma) and not (number.unit and number.unit.quantity in CURRENCIES)
