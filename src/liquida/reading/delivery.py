"""The files that came together, and what their sender said about them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from liquida.reading.grid import Source
from liquida.reading.values.numbers import Mark

DateOrder = Literal["day-first", "month-first"]
PeriodLength = Literal["hours", "quarters"]


@dataclass(frozen=True)
class Hints:
    """Each applies only to files that leave the matter open."""

    decimal: Mark | None = None
    dates: DateOrder | None = None
    periods: PeriodLength | None = None


@dataclass(frozen=True)
class Delivery:
    """It is read in the same way whatever is delivered later, so a run that adds to another reads the same rows."""

    sources: Mapping[str, Sequence[Source]]
    """By table."""
    hints: Hints = field(default_factory=Hints)
    mapping: Source | None = None
