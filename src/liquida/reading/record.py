"""How one file was understood."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

from liquida.base.language import Text
from liquida.declarations.problems import Problem
from liquida.reading.grid import Source

Aside = Literal["title", "header", "note", "totals"]
ASIDES: dict[Aside, Text] = {
    "title": Text("title", "título"),
    "header": Text("repeated header", "cabecera repetida"),
    "note": Text("note", "nota"),
    "totals": Text("totals", "totales"),
}


class PassedOver(NamedTuple):
    line: int
    kind: Aside
    text: str


class Sum(NamedTuple):
    value: Decimal
    unit: str


@dataclass
class FileRead:
    id: int
    source: Source
    sheet: str | None = None
    form: dict[str, str] = field(default_factory=dict)
    headers: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    usable: bool = True
    conversions: list[Text] = field(default_factory=list)
    passed_over: list[PassedOver] = field(default_factory=list)
    rows: int = 0
    sums: dict[str, Sum] = field(default_factory=dict)
    """Of each column of money or energy, in the column's own unit."""

    def report(self, found: Problem) -> None:
        self.problems.append(found.at(file=self.source.name, sheet=found.sheet or self.sheet))

    def refuse(self, found: Problem) -> None:
        self.report(found)
        self.usable = False

    def convert(self, found: Problem) -> None:
        """A conversion that is also a warning."""
        self.report(found)
        self.conversions.append(found.message)
