"""Values and functions as a spreadsheet has them. Excel and LibreOffice both have every one."""

import math
from collections.abc import Callable
from datetime import date, datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import Any

_DAY_ZERO = datetime(1899, 12, 30)
_WIDE = Context(prec=60, rounding=ROUND_HALF_UP)


class _Blank(float):
    """An empty cell: 0 in a sum, and equal to the empty text."""

    def __eq__(self, other: object) -> bool:
        return other == "" if isinstance(other, str) else float(self) == other

    def __ne__(self, other: object) -> bool:
        return not self == other

    __hash__ = float.__hash__


BLANK = _Blank()


def in_cell(value: object) -> Any:
    """A value of the database, as a cell holds it."""
    if value is None:
        return BLANK
    if isinstance(value, date):
        moment = value if isinstance(value, datetime) else datetime(value.year, value.month, value.day)
        return (moment - _DAY_ZERO) / timedelta(days=1)
    return float(value) if isinstance(value, Decimal) else value


def as_text(value: object) -> str:
    return value if isinstance(value, str) else "" if value is BLANK else f"{value:.15g}"


def is_number(value: object) -> bool:
    return type(value) in (int, float)


def _round(value: float, digits: int) -> float:
    """Half away from zero, on the 15 digits that a spreadsheet keeps."""
    scaled = value * 10**digits
    if abs(scaled) < 1e12 and abs(scaled % 1 - 0.5) > 0.01:
        return float(round(scaled) / 10**digits)
    return float(
        Decimal(f"{value:.15g}" if abs(scaled) < 1e14 else value).quantize(Decimal(10) ** -digits, context=_WIDE)
    )


def _day(serial: float) -> datetime:
    return _DAY_ZERO + timedelta(days=serial)


def _date(year: float, month: float, day: float) -> float:
    more_years, month = divmod(int(month) - 1, 12)
    return (datetime(int(year) + more_years, month + 1, 1) - _DAY_ZERO).days + day - 1


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "ABS": abs,
    "AND": lambda *conditions: all(conditions),
    "COUNT": lambda *values: sum(map(is_number, values)),
    "DATE": _date,
    "DAY": lambda serial: _day(serial).day,
    "EXP": math.exp,
    "MAX": lambda *values: max(filter(is_number, values), default=0),
    "MIN": lambda *values: min(filter(is_number, values), default=0),
    "MONTH": lambda serial: _day(serial).month,
    "N": lambda value: 0 if isinstance(value, str) else value + 0,
    "NOT": lambda condition: not condition,
    "OR": lambda *conditions: any(conditions),
    "ROUND": _round,
    "SUM": lambda *values: math.fsum(filter(is_number, values)),
    "WEEKDAY": lambda serial: _day(serial).isoweekday() % 7 + 1,
    "YEAR": lambda serial: _day(serial).year,
}
OVER_MATCHING_ROWS = {"SUMIFS": FUNCTIONS["SUM"], "MAXIFS": FUNCTIONS["MAX"], "COUNTIFS": lambda *rows: len(rows)}
