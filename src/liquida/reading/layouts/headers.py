"""Finding the header of a table, and which column each of its cells names."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from liquida.base.text import fold, nearest
from liquida.declarations.problems import Problem, problem
from liquida.declarations.tables import Column, Table
from liquida.reading.grid import Line, shown

SEARCHED_ROWS = 60
TIMESTAMP = "_timestamp"
"""The column that stands for `date` and `hour`."""
_TIMESTAMP_NAMES = ("timestamp", "datetime", "date time", "fecha y hora", "fecha hora", "instante", "marca de tiempo")
_QUARTER_NAMES = {"quarter", "quarter_hour", "cuarto", "cuarto_de_hora", "cuarto_horario", "qh"}
_BRACKETS = re.compile(r"(.+?)\s*[(\[]([^()\[\]]*)[)\]]\s*")
_CLOCK_TIME = re.compile(r"\d:\d\d")
_UNIT_SPELLINGS = {"€": "eur", "euros": "eur", "%": " pct ", "ptas": "pta", "pesetas": "pta"}


@dataclass
class Layout:
    """How a file's header maps to a table."""

    header: Line
    positions: dict[str, int] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    usable: bool = True

    @property
    def spelling(self) -> dict[str, str]:
        return {name: shown(self.header[1][position]).strip() for name, position in self.positions.items()}

    def refuse(self, key: str, **details: object) -> None:
        self.problems.append(problem(key, line=self.header[0], **details))
        self.usable = False


class Headers:
    """The names by which the columns of one table go."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self.names = {fold(name): TIMESTAMP for name in _TIMESTAMP_NAMES} if table.hourly else {}
        for name, column in table.columns.items():
            for alias in column.spanish:
                if bracketed := _BRACKETS.fullmatch(alias):
                    self.names.setdefault(fold(bracketed[1]), name)
        for name, column in table.columns.items():
            self.names.update({fold(alias): name for alias in [*column.spanish, name]})

    def column(self, cell: str) -> str | None:
        """The column that `cell` names. A unit in brackets must be the column's own: kW is never read as MW."""
        if len(cell) > 200:
            return None
        name = self.names.get(fold(cell))
        if name is None and (bracketed := _BRACKETS.fullmatch(cell)):
            name = self.names.get(fold(bracketed[1]))
            if name not in self.table.columns or not _is_unit(bracketed[2], self.table.columns[name or ""]):
                return None
        return name

    def score(self, cells: Sequence[str]) -> int:
        return len({self.column(cell) for cell in cells if cell} - {None})

    def find(self, head: Sequence[Line]) -> int:
        """The index in `head` of the header: the first row that names the most columns."""
        return max(range(len(head)), key=lambda index: (self.score(head[index][1]), -index))

    def layout(self, header: Line, below: Sequence[Line]) -> Layout:
        layout = Layout(header)
        for position, cell in enumerate(header[1]):
            name, text = self.column(cell), shown(cell).strip()
            if name in layout.positions:
                layout.refuse("two-columns", column=name, value=f"'{layout.spelling[name or '']}', '{text}'")
            elif name:
                layout.positions[name] = position
            elif self.table.hourly and fold(text) in _QUARTER_NAMES:
                layout.refuse("quarter-hours", column=text, value=text)
            elif text:
                details = {"column": text[:200], "value": text, "nearest": self._nearest(text)}
                layout.problems.append(problem("column-unknown", line=header[0], **details))
        if self.table.hourly:
            _settle_timestamp(layout, below)
        given = {*layout.positions, *(("date", "hour") if TIMESTAMP in layout.positions else ())}
        for name, column in self.table.columns.items():
            if column.required and name not in given:
                layout.refuse("column-absent", column=name, spanish=(column.spanish or [name])[0])
        return layout

    def _nearest(self, text: str) -> str:
        known = {alias: name for name, column in self.table.columns.items() for alias in [name, *column.spanish]}
        alias = nearest(text, known)
        unit = self.table.columns[known[alias]].unit
        return (alias if alias == known[alias] else f"{alias} = {known[alias]}") + (f" ({unit})" if unit else "")


def _settle_timestamp(layout: Layout, below: Sequence[Line]) -> None:
    positions = layout.positions
    if TIMESTAMP in positions:
        for name in sorted(positions.keys() & {"date", "hour"}):
            layout.refuse(
                "two-columns", column=name, value=f"'{layout.spelling[name]}', '{layout.spelling[TIMESTAMP]}'"
            )
    elif "date" in positions and "hour" not in positions:
        at = positions["date"]
        if any(_CLOCK_TIME.search(cell) for _, cells in below for cell in cells[at : at + 1]):
            positions[TIMESTAMP] = positions.pop("date")


def _is_unit(text: str, column: Column) -> bool:
    def spelt(unit: str) -> str:
        unit = unit.lower()
        for spelling, standard in _UNIT_SPELLINGS.items():
            unit = unit.replace(spelling, standard)
        return fold(unit)

    return bool(column.unit) and spelt(text) == spelt(column.unit)
