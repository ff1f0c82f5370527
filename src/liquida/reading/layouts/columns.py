"""From a header to a layout: which position holds which column, in which unit, and what is missing."""

import re
from collections import defaultdict

from liquida.base.text import fold, nearest
from liquida.declarations.tables import Table
from liquida.reading.delivery import Described
from liquida.reading.layouts.headers import QUARTER, TIMESTAMP, name_key, time_field
from liquida.reading.layouts.heading import Heading, Name, hour_labels
from liquida.reading.layouts.layout import Layout, Listed
from liquida.reading.layouts.suggestions import suggested_lines
from liquida.reading.layouts.wide import find_across
from liquida.reading.values.units import shift

_CLOCK_TIME = re.compile(r"\d:\d\d")
_UNKNOWN_EXPLAINED = 50


def lay_out(name: str, table: Table, heading: Heading, described: Described, listed: Listed) -> Layout:
    layout, ignored = Layout(table, heading), set(map(name_key, described.ignore))
    layout.left_out = {at for at, each in enumerate(heading.names) if each.text and name_key(each.text) in ignored}
    claims: dict[str, list[int]] = defaultdict(list)
    for position, each in enumerate(heading.names):
        if each.claim and position not in layout.left_out:
            claims[each.claim.field].append(position)
    if table.hourly:
        _name_the_hour(layout, claims)
    find_across(layout, claims, described, listed)
    _attach_times(layout, claims)
    for field, positions in claims.items():
        _take(layout, field, positions, described)
    given = {*claims, *layout.fields, *(("date", "hour") if TIMESTAMP in claims else ())}
    taken = {*layout.positions.values(), *layout.left_out, *(layout.across.labels if layout.across else ())}
    unknown = [position for position, each in enumerate(heading.names) if each.text and position not in taken]
    for count, position in enumerate(unknown):
        text = heading.names[position].text
        closest = _nearest(text, table) if count < _UNKNOWN_EXPLAINED else "…"
        layout.report("column-unknown", column=text[:200], value=text, nearest=closest)
    _refuse_absent(name, layout, given, unknown, described, listed)
    return layout


def _name_the_hour(layout: Layout, claims: dict[str, list[int]]) -> None:
    names = layout.heading.names
    by_hour = hour_labels([name.lowest for name in names])
    if TIMESTAMP in claims:
        for name in sorted(claims.keys() & {"date", "hour"}):
            both = f"'{names[claims[name][0]].text}', '{names[claims[TIMESTAMP][0]].text}'"
            layout.refuse("two-columns", column=name, value=both)
    elif "hour" in claims:
        if fold(names[claims["hour"][0]].text).startswith("hora"):
            layout.counts = "hours"
    elif "date" in claims and _has_times(layout.heading.cells_under(claims["date"][0])) and not by_hour:
        claims[TIMESTAMP] = claims.pop("date")
    elif QUARTER in claims:
        claims["hour"], layout.counts = claims.pop(QUARTER), "quarters"


def _has_times(cells: list[str]) -> bool:
    return any(map(_CLOCK_TIME.search, cells))


def _attach_times(layout: Layout, claims: dict[str, list[int]]) -> None:
    """A column called just `Hora` belongs to the date on its left."""
    columns, names = layout.table.columns, layout.heading.names
    times = {column.day: name for name, column in columns.items() if column.type == "hour"}
    times |= {name: time_field(name) for name, column in columns.items() if column.type == "datetime"}
    for day, time in times.items():
        beside = claims[day][0] + 1 if day in claims and time not in claims else len(names)
        if beside < len(names) and not names[beside].claim and fold(names[beside].text) in ("hora", "time", "hour"):
            claims[time] = [beside]


def _take(layout: Layout, field: str, positions: list[int], described: Described) -> None:
    names, column = layout.heading.names, layout.table.columns.get(field)

    def rank(name: Name) -> int:
        """Beside the column itself, its copy in another unit is only another column."""
        if name.claim and name.claim.mapped:
            return 0
        power = shift(name.claim.unit, column) if name.claim and name.claim.unit and column else 0
        return 3 if power is None else 2 if power else 1

    best = min(rank(names[position]) for position in positions)
    first, *rivals = [position for position in positions if rank(names[position]) == best]
    name = names[first]
    for rival in rivals[:_UNKNOWN_EXPLAINED]:
        layout.refuse("two-columns", column=field.lstrip("_"), value=f"'{name.text}', '{names[rival].text}'")
    layout.left_out.update(rivals)
    if column and column.holds_numbers and column.type != "hour" and not column.is_month:
        stated = [*filter(None, [described.units.get(field), name.claim and name.claim.unit]), *name.units]
        if field in described.units:  # The mapping may explain a unit that is not known here.
            stated = [unit for unit in stated if not unit.quantity.startswith(("(", "[", "?"))]
        if unit := layout.unit_among(field, name.text, stated):
            layout.units[field] = unit
        elif stated:
            layout.left_out.add(first)
            return
    layout.positions[field] = first


def _refuse_absent(
    name: str, layout: Layout, given: set[str], unknown: list[int], described: Described, listed: Listed
) -> None:
    columns = layout.table.columns
    for field, header in described.columns.items():
        if field not in given and not (field == QUARTER and layout.counts == "quarters"):
            closest = nearest(header, [each.text for each in layout.heading.names[:1000] if each.text])
            key = f"{name}.columns.{field.lstrip('_')}"
            layout.refuse("mapped-absent", column=field.lstrip("_"), value=header, setting=key, nearest=closest)
    absent = [
        field for field, column in columns.items() if column.required and field not in {*given, *described.columns}
    ]
    lines = suggested_lines(name, layout, unknown, listed) if absent else None
    for field in absent:
        details = {"column": field, "spanish": (columns[field].spanish or [field])[0]}
        layout.refuse("column-absent-try" if lines and field == absent[0] else "column-absent", lines=lines, **details)


def _nearest(text: str, table: Table) -> str:
    known = {alias: name for name, column in table.columns.items() for alias in [name, *column.spanish]}
    alias = nearest(text, known)
    unit = table.columns[known[alias]].unit
    return (alias if alias == known[alias] else f"{alias} = {known[alias]}") + (f" ({unit})" if unit else "")
