"""The files that came together, and what their sender said about them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from liquida.declarations.tables import Table
from liquida.reading.grid import Source
from liquida.reading.values import moments
from liquida.reading.values.numbers import Mark
from liquida.reading.values.units import Unit

DateOrder = moments.DateOrder
PeriodLength = Literal["hours", "quarters"]


@dataclass(frozen=True)
class Hints:
    """Each applies only to files that leave the matter open."""

    decimal: Mark | None = None
    dates: DateOrder | None = None
    periods: PeriodLength | None = None


@dataclass(frozen=True)
class Described:
    """What `mapping.toml` says of one table's files."""

    file: str | None = None
    sheet: str | None = None
    header_row: int | None = None
    decimal: Mark | None = None
    dates: DateOrder | None = None
    periods: PeriodLength | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    units: Mapping[str, Unit] = field(default_factory=dict)
    values: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    ignore: Sequence[str] = ()


@dataclass(frozen=True)
class Delivery:
    """It is read in the same way whatever is delivered later, so a run that adds to another reads the same rows."""

    sources: Mapping[str, Sequence[Source]]
    """By table."""
    hints: Hints = field(default_factory=Hints)
    mapping: Source | None = None
    tables: Mapping[str, Table] = field(default_factory=dict)
    """Those that it may hold. A file that leaves a matter open is settled by its siblings in any of them."""
    year: int | None = None
