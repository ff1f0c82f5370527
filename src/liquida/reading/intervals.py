"""The start and end of an event, where a file gives clock times for them."""

from collections.abc import Iterator
from datetime import timedelta
from functools import partial

from liquida.base.language import Text
from liquida.reading.joints import SILENT, Joint, moment_in
from liquida.reading.layouts.batches import Part
from liquida.reading.layouts.headers import time_field
from liquida.reading.survey import Survey
from liquida.reading.values.cells import Cell, filled_text
from liquida.reading.values.clock import HOUR, elapsed, on_clock, read_label, read_time
from liquida.reading.values.moments import BadCell, Moment

_INSTANTS = Text(
    "clock times became hours: the start is the first hour out, and the end is the instant of return",
    "las horas de reloj pasan a ordinales: el inicio es la primera hora afectada y el fin, el instante de vuelta",
)


def interval_joints(survey: Survey) -> Iterator[Joint]:
    layout = survey.batch.layout
    columns, fields = layout.table.columns, layout.fields
    for name, column in columns.items():
        if column.type == "datetime" and time_field(name) in fields:
            yield Joint((name, time_field(name)), (name,), partial(_date_and_time, name))
    pairs = {column.day: name for name, column in columns.items() if column.type == "hour" and not layout.table.hourly}
    in_dates = {
        part for part in survey.batch.parts if any(_has_times(survey, part, day) for day in pairs if day in fields)
    }
    beside = {
        part
        for part in survey.batch.parts
        for hour in pairs.values()
        if hour in fields and _is_clock(survey, part, hour)
    }
    for part in in_dates | beside:
        part.file.conversions.append(_INSTANTS)
    for day, hour in pairs.items() if in_dates or beside else ():
        yield Joint((day, hour), (day, hour), partial(_day_and_hour, day, hour, in_dates, beside))


def _has_times(survey: Survey, part: Part, name: str) -> bool:
    def is_timed(cell: str) -> bool:
        try:
            return bool((moment := moment_in(part, cell)) and (moment.seconds or moment.offset))
        except BadCell:
            return False

    return any(is_timed(cell) for cell, _ in survey.evidence(part, name))


def _is_clock(survey: Survey, part: Part, name: str) -> bool:
    return any((label := read_label(cell)) and label.kind == "time" for cell, _ in survey.evidence(part, name))


def _with_time(moment: Moment | None, seconds: int | None) -> Moment | None:
    """SAP fills the time of a blank date with zeros."""
    if seconds is None or (moment is None and not seconds):
        return moment
    if moment is None or moment.seconds not in (None, 0, seconds):
        raise BadCell("two-times" if moment else "time-alone")
    return moment._replace(seconds=seconds)


def _date_and_time(name: str, part: Part, _zone: str, date_cell: str, time_cell: str) -> dict[str, Cell]:
    try:
        seconds = read_time(time_cell)
        if seconds is None and filled_text(time_cell):
            raise BadCell("invalid")
        moment = _with_time(moment_in(part, date_cell), seconds)
        if moment and moment.offset:
            raise BadCell("invalid")
        return {name: Cell(moment.instant(part.order).isoformat() if moment else None)}
    except BadCell as bad:
        return {name: Cell(None, str(bad))}


def _day_and_hour(
    day: str, hour: str, in_dates: set[Part], beside: set[Part], part: Part, zone: str, date_cell: str, hour_cell: str
) -> dict[str, Cell]:
    """`in_dates` have clock times in their dates' cells, and `beside` in columns of their own."""
    blamed = day
    try:
        moment = moment_in(part, date_cell)
        written = Cell(moment.day(part.order).isoformat() if moment else None)
        blamed = hour if hour_cell.strip() else day
        label = read_label(hour_cell)
        if filled_text(hour_cell) and not (label and label.kind in ("time", "number", "hour")):
            raise BadCell("invalid")
        if label and label.kind != "time":
            if part in beside or (moment and moment.seconds):
                raise BadCell("rank-or-time")
            return {day: written, hour: Cell(str(label.value))}
        moment = _with_time(moment, label.value if label else None)
        if not moment or not (label or (part in in_dates and moment.seconds is not None)):
            return {day: written, hour: Cell(None)}
        ends = part.layout.table.columns[hour].ends
        civil_day, seconds = elapsed(on_clock(moment.instant(part.order), zone) - timedelta(hours=ends), zone)
        if seconds % HOUR:
            raise BadCell("off-the-hour")
        return {day: Cell(civil_day.isoformat()), hour: Cell(str(seconds // HOUR + 1))}
    except BadCell as bad:
        return {day: SILENT, hour: SILENT, blamed: Cell(None, str(bad))}
