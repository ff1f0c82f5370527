"""A year, or its months up to one."""

from calendar import monthrange
from datetime import date
from typing import NamedTuple

_AFTER_DECEMBER = 13


class Period(NamedTuple):
    year: int
    month: int | None

    def __str__(self) -> str:
        return period_name(self.year, self.month)

    @property
    def last_month(self) -> int:
        return self.month or 12

    @property
    def end(self) -> date:
        return date(self.year, self.last_month, monthrange(self.year, self.last_month)[1])

    @property
    def order(self) -> tuple[int, int]:
        """The annual run comes after month 12."""
        return self.year, self.month or _AFTER_DECEMBER


def period_name(year: int, month: int | None) -> str:
    return f"{year}-{month:02}" if month else str(year)
