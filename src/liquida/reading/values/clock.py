"""The labels that people give to hours and quarter-hours, and their place in a day on which the clock may change."""

import re
from datetime import UTC, date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple
from zoneinfo import ZoneInfo

from liquida.reading.grid import TYPED, shown
from liquida.reading.values.moments import CLOCK, DAY_SECONDS, MADRID, BadCell, clock_seconds

HOUR, QUARTER = 3600, 900
_RANK = re.compile(r"(h|hora|hour|periodo|period|p|q|qh)?[ _.]?(\d{1,3})(?:[.,]0+)?", re.ASCII)
_QUARTER = re.compile(r"h?(\d\d?)[ _-]?[qc]([1-4])", re.ASCII)
_SPAN = re.compile(r"(\d\d?)(?::(\d\d))?h? ?(?:[-–]|a) ?(\d\d?)(?::(\d\d))? ?h? ?([ab])?", re.ASCII)
_TIME = re.compile(rf"{CLOCK}\s?h?", re.ASCII)


class Label(NamedTuple):
    kind: Literal["number", "hour", "quarter", "time", "span"]
    """A bare `number` may count hours or quarter-hours; `H7` and `H7Q2` say which."""
    value: int
    """A rank in the day, from 1; or, for a time and a span, the seconds that the clock showed."""
    length: int = 0
    """Of a span, in seconds."""
    second_time: bool | None = None
    """`02-03b` is the second of the autumn's two hours."""


@lru_cache(maxsize=4096)
def read_label(cell: str) -> Label | None:
    text = " ".join(shown(cell).lower().split())
    if rank := _RANK.fullmatch(text):
        prefix = rank[1] or ""
        return Label("hour" if prefix[:1] == "h" else "quarter" if prefix[:1] == "q" else "number", int(rank[2]))
    if quarter := _QUARTER.fullmatch(text):
        return Label("quarter", 4 * (int(quarter[1]) - 1) + int(quarter[2]))
    if span := _SPAN.fullmatch(text):
        start, end = (int(span[at]) * HOUR + int(span[at + 1] or 0) * 60 for at in (1, 3))
        return Label("span", start, (end or DAY_SECONDS) - start, span[5] == "b" if span[5] else None)
    seconds = read_time(cell)
    return None if seconds is None else Label("time", seconds)


def read_time(cell: str) -> int | None:
    """The seconds of a clock time, up to 24:00. A workbook may store it as a fraction of a day."""
    text = " ".join(shown(cell).lower().split())
    if cell.startswith(TYPED) and re.fullmatch(r"0(\.\d{5,}|\.[1-8]?[27]?5)?", text):
        return round(Decimal(text) * DAY_SECONDS)
    try:
        return clock_seconds(found) if (found := _TIME.fullmatch(text)) else None
    except BadCell:
        return None


def on_clock(moment: datetime, zone: str, second_time: bool | None = None) -> datetime:
    """The instant, in UTC. One with no offset is a reading of that zone's clock."""
    if moment.year == date.max.year:
        raise BadCell("invalid")
    if moment.tzinfo:
        return moment.astimezone(UTC)
    first, second = (moment.replace(tzinfo=ZoneInfo(zone), fold=fold).astimezone(UTC) for fold in (0, 1))
    if first > second:
        raise BadCell("skipped-hour")
    if first < second and second_time is None:
        raise BadCell("repeated-hour")
    return second if second_time else first


def elapsed(instant: datetime, zone: str) -> tuple[date, int]:
    """The civil date of an instant, and the real seconds since that day began."""
    day = instant.astimezone(ZoneInfo(zone)).date()
    return day, int((instant - _midnight(day, zone)).total_seconds())


def reading_of(day: date, seconds: int) -> datetime:
    if day.year == date.max.year:
        raise BadCell("invalid")
    return datetime.combine(day, time()) + timedelta(seconds=seconds)


@lru_cache(maxsize=4096)
def hours_in_day(day: date) -> int:
    if day == date.max:
        return 24
    return int((_midnight(day + timedelta(days=1), MADRID) - _midnight(day, MADRID)).total_seconds()) // HOUR


@lru_cache(maxsize=4096)
def _midnight(day: date, zone: str) -> datetime:
    return datetime.combine(day, time(), ZoneInfo(zone)).astimezone(UTC)
