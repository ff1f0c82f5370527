"""What holds for a whole file: its decimal mark, the order of its dates, and the scale of its numbers."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import TypeVar

from liquida.base.language import Text, in_words
from liquida.declarations.problems import problem
from liquida.reading.delivery import Hints
from liquida.reading.grid import shown
from liquida.reading.layouts.batches import Part
from liquida.reading.layouts.headers import TIMESTAMP
from liquida.reading.layouts.titles import remarks, scale_stated
from liquida.reading.survey import Survey
from liquida.reading.values.cells import unit_of
from liquida.reading.values.moments import BadCell, DateOrder, Moment, read_moment
from liquida.reading.values.numbers import Mark, Number, is_plain, mark_shown, read_number
from liquida.reading.values.units import CURRENCIES, FRACTION, Unit, shift

Siblings = Callable[[], Iterator[Sequence["Evidence"]]]
"""The files of the same table, and then those of the others, which are not looked at unless they are needed."""
_Choice = TypeVar("_Choice", Mark, DateOrder)
_Value = TypeVar("_Value")
_MARKS: dict[Mark, Text] = {"point": Text("a point", "el punto"), "comma": Text("a comma", "la coma")}
_LAST_MONTH = 12


@dataclass
class Evidence:
    """What one file's own cells show."""

    part: Part
    survey: Survey

    def __post_init__(self) -> None:
        columns, fields = self.part.layout.table.columns, self.part.layout.fields
        numeric = [
            name for name in fields if name in columns and columns[name].holds_numbers and not columns[name].is_month
        ]
        dated = [name for name in fields if name == TIMESTAMP or (name in columns and "date" in columns[name].type)]
        self.numbers = {name: list(self._read(name, read_number)) for name in numeric}
        self.moments = {name: list(self._read(name, self._moment)) for name in dated}
        counted = [(number, times) for cells in self.numbers.values() for _, number, times in cells]
        self.mark = mark_shown(counted, self.part.separator)
        days = sum(times for _, moment, times in self._all_moments() if not moment.month_first)
        months = sum(times for _, moment, times in self._all_moments() if not moment.day_first)
        self.order: DateOrder | None = "month-first" if months > days else "day-first" if days else None

    def _read(self, name: str, read: Callable[[str], _Value | None]) -> Iterator[tuple[str, _Value, int]]:
        return ((cell, value, times) for cell, times in self.survey.evidence(self.part, name) if (value := read(cell)))

    def _moment(self, cell: str) -> Moment | None:
        try:
            return read_moment(cell, self.part.from_1904)
        except BadCell:
            return None

    def _all_moments(self) -> list[tuple[str, Moment, int]]:
        return [each for cells in self.moments.values() for each in cells]

    def settle(self, hints: Hints, siblings: Siblings) -> None:
        part = self.part
        part.mark = part.described.decimal or self.mark or self._open_mark(hints, siblings)
        part.order = part.described.dates or part.layout.order_stated or self.order or self._open_order(hints, siblings)
        if part.mark:
            part.file.form["decimal"] = part.mark
        written = [
            (name, cell) for name, cells in self.moments.items() for cell, m, _ in cells if m.day_first != m.month_first
        ]
        if written and part.order:
            part.file.form["dates"] = part.order
        if written and part.order == "month-first":
            part.file.convert(problem("month-first", **self._place(*written[0])))
        if part.from_1904 and any(moment.form == "serial" for _, moment, _ in self._all_moments()):
            part.file.conversions.append(Text("serial dates count from 1904", "las fechas en serie cuentan desde 1904"))
        self._refuse_swapped_dates()
        around = remarks(part.layout) + [(row.line, row.text) for row in part.file.passed_over if row.kind == "note"]
        for name in self.numbers:
            self._check_scale(name, around)

    def _place(self, name: str, cell: str) -> dict[str, object]:
        line = self.survey.batch.first_line(self.part, name, cell)
        column = "date" if name == TIMESTAMP else name
        return {"file": self.part.file.source.name, "line": line, "column": column, "value": shown(cell)}

    def _of_siblings(self, siblings: Siblings, shows: Callable[["Evidence"], _Choice | None]) -> dict[_Choice, str]:
        """What the nearest siblings that show anything show, each with a file that does."""
        for group in siblings():
            alike = [other for other in group if other.part.separator == self.part.separator]
            if found := {choice: other.part.file.source.name for other in alike if (choice := shows(other))}:
                return found
        return {}

    def _open_mark(self, hints: Hints, siblings: Siblings) -> Mark | None:
        unsure = [
            (name, cell, number) for name, cells in self.numbers.items() for cell, number, _ in cells if number.is_open
        ]
        if self.part.separator == "," and all(is_plain(number) for _, _, number in unsure):
            return "point"
        if not unsure:
            return None
        fitting = [mark for mark in _MARKS if all(self._fits(name, number, mark) for name, _, number in unsure)]
        if len(fitting) == 1:
            self.part.file.convert(problem("mark-by-range", mark=_MARKS[fitting[0]], **self._place(*unsure[0][:2])))
            return fitting[0]
        if hints.decimal or len(found := self._of_siblings(siblings, lambda other: other.mark)) != 1:
            return hints.decimal
        ((mark, sibling),) = found.items()
        self.part.file.convert(
            problem("mark-by-sibling", mark=_MARKS[mark], sibling=sibling, **self._place(*unsure[0][:2]))
        )
        return mark

    def _fits(self, name: str, number: Number, mark: Mark) -> bool:
        column, unit = self.part.layout.table.columns[name], number.unit or self.part.layout.units.get(name)
        return column.in_range((number.under(mark) or Decimal(0)).scaleb((shift(unit, column) if unit else 0) or 0))

    def _open_order(self, hints: Hints, siblings: Siblings) -> DateOrder | None:
        unsure = [(name, cell, m) for name, cells in self.moments.items() for cell, m, _ in cells if m.is_open]
        slashed = [(name, cell) for name, cell, moment in unsure if moment.form == "slashed"]
        if hints.dates or not slashed:
            return hints.dates or "day-first"
        found = self._of_siblings(siblings, lambda other: other.order)
        if not found and self.part.separator == ",":
            self.part.file.convert(problem("order-assumed", **self._place(*slashed[0])))
        return next(iter(found), "day-first") if len(found) <= 1 else None

    def _refuse_swapped_dates(self) -> None:
        """An English spreadsheet turns 02/01/2024 into 1 February, and leaves 15/01/2024 as text."""
        texts = [moment for _, moment, _ in self._all_moments() if moment.form in ("slashed", "dotted")]
        if not texts or any(moment.day_first and moment.month_first for moment in texts):
            return
        stored = [
            (name, cell, moment.day(None))
            for name, cells in self.moments.items()
            for cell, moment, _ in cells
            if moment.form in ("cell", "serial")
        ]
        if all(day.day <= _LAST_MONTH for _, _, day in stored):
            for name, cell in {name: cell for name, cell, day in reversed(stored) if day.day != day.month}.items():
                self.part.file.refuse(problem("swapped-dates", **self._place(name, cell)))

    def _check_scale(self, name: str, around: list[tuple[int, str]]) -> None:
        part, cells = self.part, self.numbers[name]
        column, stated = part.layout.table.columns[name], part.layout.units.get(name)
        if not cells or column.type == "hour":
            return
        self._note_units(name, stated)
        bare = [(cell, number) for cell, number, _ in cells if not number.unit or _is_dressing(number.unit)]
        if bare and not stated and (doubt := scale_stated(around, column, wide=bool(part.layout.across))):
            part.file.refuse(
                problem("scale-in-title", line=doubt[0], value=doubt[1], column=name, own=column.unit or "t")
            )
        if (
            column.mistaken_for_fraction
            and name not in part.described.units
            and (not stated or not shift(stated, column))
        ):
            values = [number.under(part.mark or "point") for _, number, _ in cells]
            if len(bare) == len(cells) and all(value is not None and 0 < value <= 1 for value in values):
                part.file.refuse(problem("percent-or-fraction", **self._place(name, bare[0][0])))

    def _note_units(self, name: str, stated: Unit | None) -> None:
        part, column = self.part, self.part.layout.table.columns[name]
        seen: set[Unit] = set()
        for cell, number, _ in self.numbers[name]:
            try:
                unit = unit_of(number, stated)
            except BadCell:
                continue
            power = shift(unit, column) if unit and unit not in seen else None
            if unit and power and power != number.shortened:
                seen.add(unit)
                found = problem(
                    "unit",
                    unit=unit.text,
                    own=column.unit,
                    factor=in_words(Decimal(1), f"{Decimal(10) ** power:f}"),
                    **self._place(name, cell),
                )
                if number.unit and unit.quantity == FRACTION:  # The cell says what it is.
                    part.file.conversions.append(found.message)
                else:
                    part.file.convert(found)


def _is_dressing(unit: Unit) -> bool:
    """A plain currency sign comes with a cell's format, and is also put on amounts that are in thousands."""
    return unit.quantity in CURRENCIES and unit.exponent == 0
