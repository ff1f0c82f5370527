"""Whether each file of an hourly table goes by hours or by quarter-hours, and what its clock times mark."""

from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date

from liquida.base.database import identifier
from liquida.base.language import Text
from liquida.base.text import fold
from liquida.declarations.problems import problem
from liquida.reading.delivery import PeriodLength
from liquida.reading.grid import shown
from liquida.reading.joints import moment_in
from liquida.reading.layouts.batches import Part
from liquida.reading.layouts.headers import QUARTER as QUARTER_FIELD
from liquida.reading.layouts.headers import TIMESTAMP
from liquida.reading.survey import Survey
from liquida.reading.values.clock import HOUR, QUARTER, Label, hours_in_day, read_label
from liquida.reading.values.moments import DAY_SECONDS, BadCell

QUARTERS_FROM = date(2025, 10, 1)
"""The market has gone by quarter-hours since then. A file may change its step on that day."""
_LONGEST_DAY, _HALF_HOURS = 25, (46, 48, 50)
_BEYOND_DOUBT, _IN_THE_SEVENTH_HOUR = 20, 3
"""Counts of numbers past 25."""
_OTHER_STEP = 300
_ENDS = Text("clock times mark the end of each period", "las horas de reloj marcan el final de cada periodo")


@dataclass
class Steps:
    """Of one file. `late` is whether a date is `QUARTERS_FROM` or after."""

    part: Part
    survey: Survey
    labels: dict[bool, dict[Label, str]] = field(default_factory=lambda: defaultdict(dict))
    """By `late`, each label with a cell that has it. A timestamp gives its time."""
    length: dict[bool, PeriodLength] = field(default_factory=dict)
    """By `late`, what bare numbers and clock times count."""
    ends: bool = False
    counted_days: set[date] = field(default_factory=set)
    """Days with the span `24-25`, whose spans count the hours gone by and not the clock's."""
    refused: bool = False

    def __post_init__(self) -> None:
        self.source = TIMESTAMP if TIMESTAMP in self.part.layout.fields else "hour"
        self._gather()
        self._refuse_other_steps()
        for late in self.labels:
            if length := self._shown(late):
                self.length[late] = length
        for late in self.labels.keys() - self.length.keys():
            self._settle_short_days(late)
        self._settle_ends()
        if self.has_quarters and not self.part.layout.table.quarter_hours:
            _, last = max(((label.value, cell) for label, cell in self._all().items()), default=(0, ""))
            self.refuse("quarter-hours", last)

    @property
    def has_quarters(self) -> bool:
        labelled = any(label.kind == "quarter" or label.length == QUARTER for label in self._all())
        return labelled or "quarters" in self.length.values() or QUARTER_FIELD in self.part.layout.fields

    @property
    def is_plain(self) -> bool:
        """Its hours are ranks that need no date to be read."""
        ranks = all(label.kind == "number" and shown(cell).isdigit() for label, cell in self._all().items())
        simple = self.source == "hour" and QUARTER_FIELD not in self.part.layout.fields and not self.refused
        return simple and ranks and "quarters" not in self.length.values()

    def refuse(self, key: str, cell: str) -> None:
        if not self.refused:
            line, column = (
                self.survey.batch.first_line(self.part, self.source, cell),
                self.source.replace(TIMESTAMP, "date"),
            )
            self.part.file.refuse(problem(key, line=line, column=column, value=shown(cell)))
        self.refused = True

    def _all(self) -> dict[Label, str]:
        return {label: cell for labels in self.labels.values() for label, cell in labels.items()}

    def _day(self, cell: str | None) -> date | None:
        try:
            return moment.day(self.part.order) if (moment := moment_in(self.part, cell or "")) else None
        except BadCell:
            return None

    def _gather(self) -> None:
        part, survey = self.part, self.survey
        if self.source == TIMESTAMP:
            for cell, _ in survey.evidence(part, TIMESTAMP):
                if (day := self._day(cell)) and (moment := moment_in(part, cell)):
                    self.labels[day >= QUARTERS_FROM].setdefault(Label("time", moment.seconds or 0), cell)
            return
        labels = {cell: label for cell, _ in survey.evidence(part, "hour") if (label := read_label(cell))}
        days = survey.all(part, "date")
        eras = {day >= QUARTERS_FROM for day in map(self._day, days) if day}
        if len(eras) < 2 and not any(label.kind == "span" for label in labels.values()):
            self.labels[True in eras].update({label: cell for cell, label in labels.items()})
            return
        pairs = f"SELECT DISTINCT date, hour FROM {survey.batch.rows} WHERE _file = {part.number} ORDER BY ALL"
        for date_cell, cell in survey.connection.execute(pairs).fetchall():
            if (day := self._day(date_cell)) and (label := labels.get(cell)):
                self.labels[day >= QUARTERS_FROM][label] = cell
                if label.kind == "span" and label.value >= DAY_SECONDS:
                    self.counted_days.add(day)

    def _refuse_other_steps(self) -> None:
        labels = self._all()
        times = {label.value: cell for label, cell in labels.items() if label.kind == "time" and label.value % HOUR}
        odd = [cell for value, cell in times.items() if value % QUARTER and not value % _OTHER_STEP]
        odd += list(times.values()) if all(value % HOUR == HOUR // 2 for value in times) else []
        odd += [
            cell
            for label, cell in labels.items()
            if label.kind == "span" and 0 < label.length < HOUR and label.length != QUARTER
        ]
        numbers = sorted((label.value, cell) for label, cell in labels.items() if label.kind == "number")
        beyond = [cell for value, cell in numbers if value > 4 * _LONGEST_DAY]
        if odd or len(beyond) >= _BEYOND_DOUBT:
            self.refuse("other-step", (odd or beyond)[0])

    def _shown(self, late: bool) -> PeriodLength | None:
        """None if its numbers never pass 25, which hours and the first quarters of a day have in common."""
        labels, part = self.labels[late], self.part
        numbers = [label.value for label in labels if label.kind == "number"]
        if not numbers:
            by_quarter = any(
                label.kind == "quarter"
                or label.length == QUARTER
                or (label.kind == "time" and label.value % HOUR in (900, 2700))
                for label in labels
            )
            return "quarters" if by_quarter else "hours"
        if QUARTER_FIELD in part.layout.fields:
            return "hours"
        beyond = sum(number > _LONGEST_DAY for number in numbers)
        stated = part.described.periods or part.layout.counts
        if stated and (part.layout.table.quarter_hours or beyond < _BEYOND_DOUBT):
            return stated
        if not beyond:
            return None
        if beyond < _BEYOND_DOUBT and not (self._says_period() and part.layout.table.quarter_hours):
            return "hours"
        return "hours" if beyond < _IN_THE_SEVENTH_HOUR and self.runs_whole(late, 1) else "quarters"

    def _says_period(self) -> bool:
        """Its header leaves the step open, as `Periodo` does."""
        return not fold(self.part.file.headers.get("hour", "")).startswith(("hora", "hour"))

    def _settle_short_days(self, late: bool) -> None:
        in_doubt = (late and self._says_period()) or self.length.get(not late) == "quarters"
        if not in_doubt or not self.part.layout.table.quarter_hours or self.runs_whole(late, 1):
            self.length[late] = "hours"
        elif late and self.length.get(False) == "quarters":
            self.length[late] = "quarters"

    def _settle_ends(self) -> None:
        times = {label.value: cell for label, cell in self._all().items() if label.kind == "time"}
        if self.source == TIMESTAMP:
            if DAY_SECONDS in times:
                self.refuse("timestamp-ends", times[DAY_SECONDS])
        elif times and (0 in times) == (DAY_SECONDS in times):
            self.refuse("starts-or-ends", times[min(times)])
        elif DAY_SECONDS in times:
            self.ends = True
            self.part.file.conversions.append(_ENDS)

    def runs_whole(self, late: bool, per_hour: int) -> bool:
        """Whether some item's numbers run through a whole day, at so many an hour, and no further."""
        batch = self.survey.batch
        items = "".join(
            f", {identifier(name)}"
            for name in self.part.layout.table.key
            if name in batch.layout.fields and name != "hour"
        )
        rank = "try_cast(regexp_extract(hour, '[0-9]+') AS INTEGER)"
        query = f"""SELECT DISTINCT date, last FROM (
                SELECT date, max(rank) AS last, bit_count(bit_or(1::BIGINT << least(rank, 60))) AS count, min(rank) AS first
                FROM (SELECT *, {rank} AS rank FROM {batch.rows} WHERE _file = {self.part.number}) GROUP BY date{items}
            ) WHERE first = 1 AND count = last"""
        runs = [(self._day(cell), last) for cell, last in batch.connection.execute(query).fetchall()]
        return any(
            day and (day >= QUARTERS_FROM) == late and last == per_hour * hours_in_day(day) for day, last in runs
        )

    def settle_with(self, asked: PeriodLength | None, shown_late: set[PeriodLength]) -> None:
        """Settles what the file leaves open. `shown_late` is what the table's files show by themselves."""
        vouched = "quarters" in (asked, self.part.described.periods, self.part.layout.counts)
        for late, labels in self.labels.items():
            last, cell = max(
                ((label.value, cell) for label, cell in labels.items() if label.kind == "number"), default=(0, "")
            )
            if late not in self.length:
                length = asked or (next(iter(shown_late)) if late and len(shown_late) == 1 else None)
                if length:
                    self.length[late] = length
                else:
                    self.refuse("hours-or-quarters", cell)
            elif self.length[late] == "quarters" and last in _HALF_HOURS and not vouched and self.runs_whole(late, 2):
                self.refuse("half-hours", cell)

    @property
    def late_length(self) -> PeriodLength | None:
        if not self.labels.get(True):
            return None
        return "quarters" if QUARTER_FIELD in self.part.layout.fields else self.length.get(True)


def settle_steps(surveys: list[Survey], asked: PeriodLength | None) -> dict[Part, Steps]:
    dated = [
        survey
        for survey in surveys
        if {TIMESTAMP} <= set(survey.batch.layout.fields) or {"date", "hour"} <= set(survey.batch.layout.fields)
    ]
    steps = {part: Steps(part, survey) for survey in dated for part in survey.batch.parts}
    shown_late = {length for each in steps.values() if (length := each.late_length)}
    for each in steps.values():
        each.settle_with(asked, shown_late)
    return steps
