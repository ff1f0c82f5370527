"""How a file's columns map to a table's."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass, field

from liquida.declarations.problems import Problem, problem
from liquida.declarations.tables import Table
from liquida.reading.delivery import PeriodLength
from liquida.reading.layouts.heading import Heading
from liquida.reading.values.moments import DateOrder
from liquida.reading.values.units import Unit, shift

Listed = Callable[[str], Collection[str]]
"""For a column, the codes in the table to which it refers. Empty if there is none, or it was not read."""
_ORDER_STATED = re.compile(r"\b(dd?[-/.]mm?|mm?[-/.]dd?)[-/.](aa|yy)", re.IGNORECASE)


@dataclass(frozen=True)
class Across:
    """Columns that each stand for one value of a key, such as an hour or a unit, and all hold one quantity."""

    key: str
    quantity: str
    labels: dict[int, str]
    units: dict[int, Unit]
    """Only where the columns differ in their units."""


@dataclass
class Layout:
    table: Table
    heading: Heading
    positions: dict[str, int] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)
    across: Across | None = None
    counts: PeriodLength | None = None
    """What the header says that the hour's numbers count."""
    left_out: set[int] = field(default_factory=set)
    """Positions that need no further word, since they are ignored or were refused."""
    problems: list[Problem] = field(default_factory=list)
    usable: bool = True

    @property
    def fields(self) -> list[str]:
        return [*self.positions, *((self.across.key, self.across.quantity) if self.across else ())]

    @property
    def spelling(self) -> dict[str, str]:
        spelling = {name: self.heading.names[position].text for name, position in self.positions.items()}
        if self.across:
            first, *others = self.across.labels.values()
            spelling |= dict.fromkeys((self.across.key, self.across.quantity), " … ".join([first, *others[-1:]]))
        return spelling

    @property
    def order_stated(self) -> DateOrder | None:
        forms = (_ORDER_STATED.search(cell) for _, cells in self.heading.rows for cell in cells)
        firsts = {form[0][0].lower() for form in forms if form}
        return None if len(firsts) != 1 else "day-first" if "d" in firsts else "month-first"

    def report(self, key: str, **details: object) -> None:
        self.problems.append(problem(key, line=self.heading.line, **details))

    def refuse(self, key: str, **details: object) -> None:
        self.report(key, **details)
        self.usable = False

    def unit_among(self, name: str, header: str, stated: Collection[Unit]) -> Unit | None:
        """The one unit of the column `name`. Refuses the file, and gives None, if there are two or it is foreign."""
        column = self.table.columns[name]
        powers = {unit: shift(unit, column) if column.type != "scalar" else unit.exponent for unit in stated}
        for unit, power in powers.items():
            if power is None:
                self.refuse("header-unit", column=name, value=header, unit=unit.text, own=column.unit or "-")
                return None
        if len(set(powers.values())) > 1:
            self.refuse("header-units", column=name, value=header, units=", ".join(unit.text for unit in powers))
            return None
        return next(iter(powers), None)
