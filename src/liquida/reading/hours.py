"""A row's date, hour and quarter, from a timestamp or from a date and a label."""

from collections.abc import Mapping
from datetime import date, datetime, timedelta
from functools import partial

from liquida.reading.joints import SILENT, Joint, moment_in
from liquida.reading.layouts.batches import Part
from liquida.reading.layouts.headers import QUARTER as QUARTER_FIELD
from liquida.reading.layouts.headers import TIMESTAMP
from liquida.reading.resolution import QUARTERS_FROM, Steps
from liquida.reading.values.cells import Cell, filled_text
from liquida.reading.values.clock import HOUR, QUARTER, Label, elapsed, hours_in_day, on_clock, read_label, reading_of
from liquida.reading.values.moments import BadCell

_COLUMNS = ("date", "hour", QUARTER_FIELD)


def hour_joint(fields: list[str], steps: Mapping[Part, Steps]) -> Joint:
    return Joint((TIMESTAMP if TIMESTAMP in fields else "date", "hour", QUARTER_FIELD), _COLUMNS, partial(_read, steps))


def _read(
    all_steps: Mapping[Part, Steps], part: Part, zone: str, date_cell: str, hour_cell: str, quarter_cell: str
) -> dict[str, Cell]:
    steps, blamed = all_steps[part], "date"
    stamped = steps.source == TIMESTAMP
    try:
        if steps.refused:
            return {"date": SILENT, "hour": SILENT}
        moment = moment_in(part, date_cell)
        if moment is None:
            return {"hour": SILENT}
        day = moment.day(part.order)
        by_quarter = steps.length.get(day >= QUARTERS_FROM) == "quarters"
        if stamped:
            day, seconds = elapsed(on_clock(moment.instant(part.order), zone), zone)
        elif moment.seconds or moment.offset:
            raise BadCell("invalid")
        else:
            blamed = "hour"
            if not filled_text(hour_cell):
                return {"date": Cell(day.isoformat())}
            seconds, by_quarter = _place(read_label(hour_cell), day, zone, steps, by_quarter)
        if seconds % (QUARTER if by_quarter else HOUR):
            raise BadCell("invalid")
        hour, quarter = seconds // HOUR + 1, seconds % HOUR // QUARTER + 1 if by_quarter else None
        if filled_text(quarter_cell):
            quarter = _quarter(quarter_cell, hour, quarter)
        if quarter and not 1 <= hour <= hours_in_day(day):
            raise BadCell("no-such-period")
    except BadCell as bad:
        key = "timestamp" if stamped and str(bad) == "invalid" else str(bad)
        return {"date": SILENT, "hour": SILENT, blamed: Cell(None, key)}
    return {
        "date": Cell(day.isoformat()),
        "hour": Cell(str(hour)),
        QUARTER_FIELD: Cell(str(quarter) if quarter else None),
    }


def _place(label: Label | None, day: date, zone: str, steps: Steps, by_quarter: bool) -> tuple[int, bool]:
    """The real seconds from the start of the day to that of the period, and whether it is a quarter-hour."""
    if label is None:
        raise BadCell("invalid")
    if label.kind in ("number", "hour", "quarter"):
        by_quarter = label.kind == "quarter" or (by_quarter and label.kind == "number")
        return (label.value - 1) * (QUARTER if by_quarter else HOUR), by_quarter
    if label.kind == "time" and steps.ends:
        start = _start_before(reading_of(day, label.value), timedelta(seconds=QUARTER if by_quarter else HOUR), zone)
        return elapsed(start, zone)[1], by_quarter
    if label.kind == "time":
        return elapsed(on_clock(reading_of(day, label.value), zone), zone)[1], by_quarter
    if day in steps.counted_days and label.length in (HOUR, QUARTER):
        return label.value, label.length == QUARTER
    start = on_clock(reading_of(day, label.value), zone, label.second_time)
    length = label.length
    if length not in (HOUR, QUARTER):  # `01-03` is one hour on the night that the clock goes forward.
        length = int((on_clock(reading_of(day, label.value + length), zone) - start).total_seconds())
    if length not in (HOUR, QUARTER):
        raise BadCell("other-step" if length > 0 else "invalid")
    return elapsed(start, zone)[1], length == QUARTER


def _start_before(end: datetime, length: timedelta, zone: str) -> datetime:
    """The period that ends as the clock goes forward is labelled by either reading of that instant."""
    try:
        instant = on_clock(end, zone)
    except BadCell as bad:
        if str(bad) != "skipped-hour":
            raise
        return on_clock(end - length, zone)
    if hours_in_day(end.date()) > 24:
        on_clock(end - length, zone)  # Refuses a period that starts in the repeated hour.
    return instant - length


def _quarter(cell: str, hour: int, known: int | None) -> int:
    """Beside an hour, a quarter is numbered in that hour or in the day."""
    label = read_label(cell)
    if not label or label.kind not in ("number", "quarter") or label.value < 1:
        raise BadCell("no-such-period")
    in_hour, quarter = divmod(label.value - 1, 4)
    if in_hour not in (0, hour - 1) or known not in (None, quarter + 1):
        raise BadCell("no-such-period")
    return quarter + 1
