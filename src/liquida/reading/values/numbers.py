"""Numbers as people write them, and the decimal mark that a file's own evidence shows."""

import re
from collections.abc import Iterable
from decimal import Decimal, InvalidOperation
from typing import Literal, NamedTuple

from liquida.reading.grid import TYPED

Mark = Literal["point", "comma"]

_CURRENCY = r"(?:€|eur(?:os?)?|ptas?\.?|pts\.?)"
_DRESSED = re.compile(
    rf"([+\-−]?)\s*(?:{_CURRENCY}\s*([+\-−]?))?([\d.,][\d.,\s]*?(?:e[+-]\d\d?)?)\s*({_CURRENCY}|%)?", re.IGNORECASE
)
_SHAPE = r"(\d+|[1-9]\d{0,2}(?:[%s]\d{3})+|[1-9]\d{0,2}(?: \d{3})+|)(?:[%s](\d+))?(e[+-]\d+)?"
_SHAPES = {"point": re.compile(_SHAPE % (",", "."), re.ASCII), "comma": re.compile(_SHAPE % (".", ","), re.ASCII)}
SCIENTIFIC = re.compile(r"[+-]?\d([.,]\d+)?E\+\d+", re.IGNORECASE)
"""The form in which a spreadsheet shortens a long number or code."""


class Number(NamedTuple):
    """What a cell is worth under each decimal mark; None where it cannot be read that way."""

    point: Decimal | None
    comma: Decimal | None
    percent: bool = False
    currency: bool = False

    def under(self, mark: Mark) -> Decimal | None:
        return self.point if mark == "point" else self.comma


def read_number(cell: str) -> Number | None:
    """None if `cell` is no number under either mark."""
    if cell.startswith(TYPED):
        try:
            value = Decimal(cell[1:].removesuffix("%"))
        except InvalidOperation:
            return None
        return Number(value, value, cell.endswith("%")) if value.is_finite() else None
    dressed = _DRESSED.fullmatch(cell.strip()) if len(cell) < 100 else None
    if not dressed or (dressed[1] and dressed[2]):
        return None
    sign = "-" if (dressed[1] or dressed[2]) in ("-", "−") else ""
    digits = " ".join(dressed[3].lower().split())
    currency = re.search(_CURRENCY, cell, re.IGNORECASE) is not None
    number = Number(_value(sign, digits, "point"), _value(sign, digits, "comma"), dressed[4] == "%", currency)
    return None if number.point is None and number.comma is None else number


def _value(sign: str, digits: str, mark: Mark) -> Decimal | None:
    shape = _SHAPES[mark].fullmatch(digits)
    if not shape or not (shape[1] or shape[2]):
        return None
    if shape[3] and (not shape[1].isdigit() or int(shape[3][1:]) > len(shape[2] or "")):
        return None  # 1,23E+15 has lost whole digits, and 3,55E+01 has not.
    whole = shape[1].replace(",", "").replace(".", "").replace(" ", "")
    return Decimal(f"{sign}{whole or 0}.{shape[2] or ''}{shape[3] or ''}")


def decide_mark(numbers: Iterable[tuple[Number, int]], separator: str | None, asked: Mark | None) -> Mark | None:
    """The mark of a file with these numbers, each with its count. None if the file leaves it open.

    Where the evidence conflicts, the majority decides only which cells are reported: the others are errors.
    """
    points = commas = 0
    plain = separator == ","
    for number, count in numbers:
        points += count * (number.comma is None)
        commas += count * (number.point is None)
        if number.point is not None and number.comma is not None:
            quoted_comma = abs(number.point) > abs(number.comma)
            plain &= not quoted_comma and not (number.currency and number.point != number.comma)
    if points != commas:
        return "point" if points > commas else "comma"
    if points:
        return asked or ("point" if separator == "," else "comma")
    return "point" if plain else asked
