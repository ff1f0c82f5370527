"""Dates, clock times and instants as people write them."""

import re
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from zoneinfo import ZoneInfo

from liquida.reading.grid import TYPED

MADRID = "Europe/Madrid"
_MONTHS = (
    "ene jan enero january, feb febrero february, mar marzo march, abr apr abril april, may mayo, jun junio june, "
    "jul julio july, ago aug agosto august, sep sept set septiembre september, oct octubre october, "
    "nov noviembre november, dic dec diciembre december"
)
_MONTH_NUMBERS = {name: n for n, names in enumerate(_MONTHS.split(","), 1) for name in names.split()}
_MOMENT = re.compile(
    r"(?:(?P<iso>\d{4}([-/.])\d\d?\2\d\d?)|(?P<day>\d\d?)(?:[-/. ]| de )(?P<month>\d\d?|[a-z]+)\.?(?:[-/. ]| de )"
    r"(?P<year>\d{4}|\d\d))(?:[t ]\s*(?P<h>\d\d?):(?P<m>\d\d)(?::(?P<s>\d\d)(?:[.,](?P<fraction>\d+))?)?"
    r"\s*(?P<offset>z|utc|[+-]\d\d(?::?\d\d)?)?)?",
    re.ASCII,
)
_SERIAL = re.compile(r"\d{5}(?:[.,](\d+))?", re.ASCII)
_DECIMALS_FOR_SECONDS = 5
_SERIAL_EPOCH = datetime(1899, 12, 30)
_FIRST_YEAR = 1800
_HOUR = timedelta(hours=1)


class BadCell(Exception):
    """Carries the key of the problem in the catalogue."""


def read_moment(cell: str) -> datetime:
    """A date, with its time and offset if it has them."""
    text = cell.removeprefix(TYPED).strip().lower()
    if serial := _SERIAL.fullmatch(text):
        seconds = Decimal(text.replace(",", ".")) * 86400
        # With fewer decimals, a time that is not on the hour may have been rounded for display.
        if cell.startswith(TYPED) or len(serial[1] or "") >= _DECIMALS_FOR_SECONDS or seconds % 3600 == 0:
            return _SERIAL_EPOCH + timedelta(seconds=round(seconds))
    found = _MOMENT.fullmatch(text)
    if not found:
        raise BadCell("invalid")
    try:
        clock = time(int(found["h"] or 0), int(found["m"] or 0), int(found["s"] or 0), tzinfo=_zone(found["offset"]))
        moment = datetime.combine(_day(found), clock)
    except (ValueError, KeyError):
        raise BadCell("invalid") from None
    if moment.year < _FIRST_YEAR or int(found["fraction"] or 0):
        raise BadCell("invalid")
    return moment


def _day(found: re.Match[str]) -> date:
    if found["iso"]:
        return date(*map(int, found["iso"].split(found[2])))
    day, month = int(found["day"]), int(found["month"]) if found["month"].isdigit() else _MONTH_NUMBERS[found["month"]]
    if day <= 12 < month <= 31:
        raise BadCell("month-first")
    if len(found["year"]) == 2:
        raise BadCell("short-year")
    return date(int(found["year"]), month, day)


def _zone(offset: str | None) -> timezone | None:
    if not offset:
        return None
    if offset in ("z", "utc"):
        return UTC
    digits = offset[1:].replace(":", "")
    return timezone((-1 if offset[0] == "-" else 1) * timedelta(hours=int(digits[:2]), minutes=int(digits[2:] or 0)))


def date_and_hour(cell: str, zone_name: str) -> tuple[date, int]:
    """The civil date, and the rank in that day of the hour that starts at this timestamp."""
    moment, zone = read_moment(cell), ZoneInfo(zone_name)
    if moment.year == date.max.year:
        raise BadCell("invalid")
    local = moment.astimezone(zone) if moment.tzinfo else moment.replace(tzinfo=zone)
    if local.second or local.minute:
        raise BadCell("quarter-hours" if not local.second and local.minute % 5 == 0 else "invalid")
    if not moment.tzinfo and local.utcoffset() != local.replace(fold=1).utcoffset():
        exists = local.astimezone(UTC).astimezone(zone).hour == local.hour
        raise BadCell("repeated-hour" if exists else "skipped-hour")
    return local.date(), (local.astimezone(UTC) - _midnight(local.date(), zone)) // _HOUR + 1


def hours_in_day(day: date) -> int:
    zone = ZoneInfo(MADRID)
    return (_midnight(day + timedelta(days=1), zone) - _midnight(day, zone)) // _HOUR


def _midnight(day: date, zone: ZoneInfo) -> datetime:
    return datetime.combine(day, time(), zone).astimezone(UTC)
