"""Dates and months as people write them."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from functools import lru_cache
from typing import Literal, NamedTuple

from liquida.reading.grid import DATED, TYPED, shown

MADRID = "Europe/Madrid"
DateOrder = Literal["day-first", "month-first"]
DAY_SECONDS = 86_400
CLOCK = r"(?P<h>\d\d?):(?P<m>\d\d)(?::(?P<s>\d\d)(?:[.,](?P<fraction>\d+))?)?\s*(?:(?P<half>[ap])\.?\s?m\.?)?"
_MONTHS = (
    "ene jan enero january, feb febrero february, mar marzo march, abr apr abril april, may mayo, jun junio june, "
    "jul julio july, ago aug agosto august, sep sept set septiembre setiembre september, oct octubre october, "
    "nov noviembre november, dic dec diciembre december"
)
_MONTH_NUMBERS = {name: n for n, names in enumerate(_MONTHS.split(","), 1) for name in names.split()}
MONTH_NAME = "|".join(sorted(_MONTH_NUMBERS, key=len, reverse=True))
_MOMENT = re.compile(
    r"(?:(?P<iso>\d{4}([-/.])\d\d?\2\d\d?)|(?P<compact>\d{8})"
    r"|(?P<first>\d\d?|[a-z]+)(?P<parting>[-/. ]| de )(?P<second>\d\d?|[a-z]+)[.,]?(?:[-/. ]| de )(?P<year>\d{4}|\d\d))"
    rf"(?:(?:t|,? )\s*{CLOCK}\s*(?P<offset>z|utc|[+-]\d\d(?::?\d\d)?)?)?",
    re.ASCII,
)
_MONTH_FORMS = [
    re.compile(form, re.ASCII)
    for form in (
        rf"(?P<month>{MONTH_NAME})\.?(?:(?:[-/ ]| de )?(?P<year>\d{{4}}|\d\d))?",
        rf"(?P<year>(?:19|20)\d\d)[-/ ]?(?P<month>\d\d|{MONTH_NAME})",
        r"(?P<year>\d{4})[-/](?P<month>\d)",
        r"(?P<month>\d\d?)[-/.](?P<year>(?:19|20)\d\d)",
    )
]
_NO_DATE = re.compile(r"(00[-/.]?00[-/.]?0000|0000-00-00)( 00:00(:00)?)?")
_SERIAL = re.compile(r"\d{5}(?:[.,](\d+))?", re.ASCII)
_DECIMALS_FOR_SECONDS = 5
_FIRST_YEAR = 1800


class BadCell(Exception):
    """Carries the key of the problem in the catalogue."""


class Moment(NamedTuple):
    """A date under each order of day and month (None where it cannot be read that way), and its time."""

    day_first: date | None
    month_first: date | None
    form: Literal["fixed", "slashed", "dotted", "cell", "serial"]
    seconds: int | None = None
    """Since midnight, up to 24:00. None if no time is written."""
    offset: timezone | None = None

    def day(self, order: DateOrder | None) -> date:
        if order is None and self.is_open:
            raise BadCell("either-order")
        day = self.month_first if order == "month-first" else self.day_first
        if day is None:
            raise BadCell("both-orders")
        return day

    def instant(self, order: DateOrder | None) -> datetime:
        try:
            return datetime.combine(self.day(order), time(), self.offset) + timedelta(seconds=self.seconds or 0)
        except OverflowError:
            raise BadCell("invalid") from None

    @property
    def is_open(self) -> bool:
        return bool(self.day_first and self.month_first) and self.day_first != self.month_first


def serial_moment(days: Decimal | float, from_1904: bool) -> datetime:
    return (datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)) + timedelta(0, round(days * DAY_SECONDS))


@lru_cache(maxsize=2**16)
def read_moment(cell: str, from_1904: bool = False) -> Moment | None:
    """None for a blank, and for SAP's `00.00.0000`."""
    text = " ".join(shown(cell).lower().removeprefix("'").split())
    if not text or _NO_DATE.fullmatch(text):
        return None
    if serial := _SERIAL.fullmatch(text):
        days = Decimal(text.replace(",", "."))
        # With fewer decimals, a time that is not on the hour may have been rounded for display.
        if cell.startswith(TYPED) or len(serial[1] or "") >= _DECIMALS_FOR_SECONDS or days * 24 % 1 == 0:
            at = serial_moment(days, from_1904)
            return Moment(at.date(), at.date(), "serial", at.hour * 3600 + at.minute * 60 + at.second)
    found = _MOMENT.fullmatch(text)
    if not found:
        raise BadCell("invalid")
    moment = _days(found)
    if not moment.day_first and not moment.month_first:
        raise BadCell("invalid")
    form = "cell" if cell.startswith(DATED) else moment.form
    return moment._replace(form=form, seconds=clock_seconds(found), offset=_offset(found["offset"]))


def clock_seconds(found: re.Match[str]) -> int | None:
    """Of a match that holds `CLOCK`."""
    if not found["h"]:
        return None
    hour, minute, second = (int(found[part] or 0) for part in "hms")
    if found["half"]:
        if not 1 <= hour <= 12:
            raise BadCell("invalid")
        hour = hour % 12 + 12 * (found["half"] == "p")
    seconds = hour * 3600 + minute * 60 + second
    if max(minute, second) >= 60 or seconds > DAY_SECONDS or int((found["fraction"] or "0")[:20]):
        raise BadCell("invalid")
    return seconds


def _days(found: re.Match[str]) -> Moment:
    if found["iso"] or found["compact"]:
        digits = found["compact"]
        day = _date(*((digits[:4], digits[4:6], digits[6:]) if digits else found["iso"].split(found[2])))
        return Moment(day, day, "fixed")
    first, second, year = found["first"], found["second"], found["year"]
    if len(year) == 2:
        raise BadCell("short-year")
    day_first, month_first = _date(year, second, first), _date(year, first, second)
    if not (first + second).isdigit():
        return Moment(day_first or month_first, day_first or month_first, "fixed")
    return Moment(day_first, month_first, "dotted" if found["parting"] == "." else "slashed")


def _date(year: str, month: str, day: str) -> date | None:
    try:
        return date(int(year), _MONTH_NUMBERS.get(month) or int(month), int(day)) if int(year) >= _FIRST_YEAR else None
    except ValueError:
        return None


def _offset(offset: str | None) -> timezone | None:
    if not offset:
        return None
    if offset in ("z", "utc"):
        return UTC
    digits = offset[1:].replace(":", "")
    hours, minutes = int(digits[:2]), int(digits[2:] or 0)
    if hours >= 24 or minutes >= 60:
        raise BadCell("invalid")
    return timezone((-1 if offset[0] == "-" else 1) * timedelta(hours=hours, minutes=minutes))


def read_month(cell: str, year: int | None) -> int | None:
    """The number of a month that is written by name, or with its year. None if `cell` is neither."""
    text = " ".join(shown(cell).lower().split())
    # A spreadsheet turns `jun-2013` into the first day of that month.
    first_day = re.fullmatch(r"(?P<year>\d{4})-(?P<month>\d\d)-01([t ]00:00:00)?", text)
    found = first_day or next(filter(None, (form.fullmatch(text) for form in _MONTH_FORMS)), None)
    if not found:
        return None
    if found["year"] and len(found["year"]) == 2:
        raise BadCell("short-year")
    if found["year"] and year and int(found["year"]) != year:
        raise BadCell("other-year")
    month = _MONTH_NUMBERS.get(found["month"]) or int(found["month"])
    if not 1 <= month <= 12:
        raise BadCell("invalid")
    return month
