"""Day-ahead prices as OMIE and ESIOS publish them."""

import csv
import json
import re
from collections.abc import Sequence
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

from liquida.base.text import fold
from liquida.declarations.problems import Unreadable
from liquida.reading.formats.encoding import Decoded
from liquida.reading.grid import TYPED, Grid, Line, Source, cell_text
from liquida.reading.values.clock import hours_in_day
from liquida.reading.values.moments import BadCell, read_moment
from liquida.reading.values.numbers import Mark, read_number

_VERSIONED = re.compile(r"marginalpdbc_(\d{8})\.(\d+)", re.IGNORECASE)
_SPANISH_ROW = re.compile(r"precio_marginal_(en_el_sistema_espa\w+?_)?(?P<unit>eur_mwh|cent_kwh)")
_ESIOS_COLUMNS = {"geoid", "geoname", "value", "datetime"}
_AREAS = (("3", "espana"), ("8741", "peninsula"))


class _Reading(NamedTuple):
    line: int
    area_id: str
    area: str
    timestamp: str
    price: str


def latest_versions(sources: Sequence[Source]) -> list[Source]:
    """Of OMIE's files for one day, the highest version."""
    found = [(source, _VERSIONED.fullmatch(source.name.rpartition("/")[2])) for source in sources]
    highest: dict[str, int] = {}
    for _, name in found:
        if name:
            highest[name[1]] = max(highest.get(name[1], 0), int(name[2]))
    return [source for source, name in found if not name or int(name[2]) == highest[name[1]]]


def read_prices(text: Decoded, start: str, columns: list[str]) -> Grid | None:
    """None if the file, which begins with `start`, is in none of these layouts."""
    first = start.splitlines()[0] if start else ""
    if start.startswith("{"):
        layout, lines = "ESIOS JSON", _esios(_esios_json(text.path.read_text(encoding="utf-8-sig")), columns)
    elif first.upper().startswith("MARGINALPDBC"):
        layout, lines = "OMIE marginalpdbc", [(1, columns), *_marginal(_cells(text, ";"))]
    elif first.upper().startswith(("OMIE -", "OMEL -")):
        layout, lines = "OMIE daily report", [(1, columns), *_daily_report(_cells(text, ";"))]
    elif set(re.split("[;,]", first.lower().replace('"', ""))) >= _ESIOS_COLUMNS:
        layout, lines = "ESIOS CSV", _esios(_esios_csv(_cells(text, ";" if ";" in first else ",")), columns)
    else:
        return None
    return Grid(iter(lines), {"format": layout, "encoding": text.encoding})


def _cells(text: Decoded, separator: str) -> list[Line]:
    with text.path.open(encoding="utf-8-sig", newline="") as file:
        try:
            found = [[cell.strip() for cell in cells] for cells in csv.reader(file, delimiter=separator)]
        except csv.Error as error:
            raise Unreadable("damaged", format="CSV", cause=str(error)) from None
    return [(line, cells) for line, cells in enumerate(found, 1) if any(cells)]


def _unexpected(line: int, found: object, wanted: str, layout: str = "OMIE") -> Unreadable:
    return Unreadable("price-layout", line=line, value=found, wanted=wanted, format=layout)


def _price(line: int, cell: str, mark: Mark, factor: int = 1) -> str:
    number = read_number(cell)
    if not number or number.unit or (price := number.under(mark)) is None:
        raise _unexpected(line, cell, "1234.56" if mark == "point" else "1.234,56")
    return cell_text(price * factor)


def _labels(line: int, day: date, periods: list[str]) -> list[str]:
    """The day's periods, which must all be there, as labels that say whether they are hours or quarter-hours."""
    hours = [f"H{hour + 1}" for hour in range(hours_in_day(day))]
    quarters = [f"{hour}Q{quarter}" for hour in hours for quarter in "1234"]
    for labels in (hours, quarters):
        if [period.upper() for period in periods] in (labels, [str(rank + 1) for rank in range(len(labels))]):
            return labels
    raise Unreadable("price-periods", line=line, day=day, wanted=len(hours), value=len(periods))


def _day(line: int, text: str, wanted: str) -> date:
    try:
        day = moment.day("day-first") if (moment := read_moment(text)) else date.max
    except BadCell:
        day = date.max
    if day == date.max:
        raise _unexpected(line, text, wanted)
    return day


def _marginal(lines: list[Line]) -> list[Line]:
    if lines[-1][1][0] != "*":
        raise Unreadable("price-end", line=lines[-1][0], value=";".join(lines[-1][1]))
    days: dict[date, list[Line]] = {}
    for line, cells in lines[1:-1]:
        if len(cells) < 6 or any(cells[6:]):
            raise _unexpected(line, ";".join(cells), "YYYY;MM;DD;period;Portugal;Spain;")
        day = _day(line, "-".join(cells[:3]), "YYYY;MM;DD")
        days.setdefault(day, []).append((line, [day.isoformat(), cells[3], _price(line, cells[5], "point")]))
    if not days:
        raise _unexpected(lines[-1][0], "*", "YYYY;MM;DD;period;Portugal;Spain;")
    for day, hours in days.items():
        for (_, cells), label in zip(hours, _labels(hours[-1][0], day, [cells[1] for _, cells in hours]), strict=True):
            cells[1] = label
    return [hour for hours in days.values() for hour in hours]


def _daily_report(lines: list[Line]) -> list[Line]:
    day = _day(lines[0][0], "".join(lines[0][1][3:4]), "DD/MM/YYYY")
    spanish = [(line, cells, label) for line, cells in lines[2:] if (label := _SPANISH_ROW.fullmatch(fold(cells[0])))]
    if len(spanish) != 1:
        raise _unexpected(lines[-1][0], lines[-1][1][0], "Precio marginal en el sistema español (EUR/MWh)")
    periods = _labels(lines[1][0], day, [cell for cell in lines[1][1][1:] if cell])
    line, cells, label = spanish[0]
    prices = cells[1 : len(periods) + 1]
    if len(prices) < len(periods) or any(cells[len(periods) + 1 :]):
        raise Unreadable("price-periods", line=line, day=day, wanted=len(periods), value=sum(map(bool, cells[1:])))
    to_eur_mwh = 10 if label["unit"] == "cent_kwh" else 1
    return [
        (line, [str(day), period, _price(line, cell, "comma", to_eur_mwh)])
        for period, cell in zip(periods, prices, strict=True)
    ]


def _esios_csv(lines: list[Line]) -> list[_Reading]:
    names = [name.lower() for name in lines[0][1]]
    readings = []
    decimal_point = not any("," in cells[names.index("value")] for _, cells in lines if len(cells) == len(names))
    for line, cells in lines[1:]:
        if len(cells) != len(names):
            raise _unexpected(line, ";".join(cells), ";".join(names), "ESIOS")
        row = dict(zip(names, cells, strict=True))
        price = TYPED + row["value"] if decimal_point and row["value"] else row["value"]
        readings.append(_Reading(line, row["geoid"], row["geoname"], row["datetime"], price))
    return readings


def _esios_json(text: str) -> list[_Reading]:
    try:
        values: list[dict[str, Any]] = json.loads(text, parse_float=Decimal)["indicator"]["values"]
        stamps = [
            number for number, line in enumerate(text.split("\n"), 1) for _ in re.findall(r'"datetime"\s*:', line)
        ]
        # `datetime`, not `datetime_utc`, which some years repeat in the autumn's two 02:00 hours.
        return [
            _Reading(
                line, str(v.get("geo_id", "")), str(v.get("geo_name", "")), str(v["datetime"]), cell_text(v["value"])
            )
            for line, v in zip(stamps[-len(values) :] if values else [], values, strict=True)
        ]
    except json.JSONDecodeError as error:
        raise Unreadable("damaged", format="JSON", cause=error.msg, line=error.lineno) from None
    except (KeyError, TypeError, ValueError, AttributeError, RecursionError):
        raise _unexpected(1, " ".join(text[:60].split()), "indicator.values[]: value, datetime", "ESIOS") from None


def _esios(readings: list[_Reading], columns: list[str]) -> list[Line]:
    header: Line = (1, ["timestamp", columns[-1]])
    for area_id, area in _AREAS:
        if ours := [r for r in readings if r.area_id == area_id or fold(r.area) == area]:
            return [header, *((reading.line, [reading.timestamp, reading.price]) for reading in ours)]
    if readings:
        raise Unreadable("price-area", line=readings[0].line, value=", ".join(sorted({r.area for r in readings})))
    return [header]
