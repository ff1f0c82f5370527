"""Wide files: a column an hour, or a column a unit."""

import re
from collections.abc import Collection

from liquida.base.text import fold
from liquida.declarations.tables import Table
from liquida.reading.delivery import Described
from liquida.reading.layouts.headers import TIMESTAMP, stated_unit
from liquida.reading.layouts.heading import Name
from liquida.reading.layouts.layout import Across, Layout, Listed
from liquida.reading.layouts.totals import is_totals_label
from liquida.reading.values.clock import read_label
from liquida.reading.values.numbers import read_number
from liquida.reading.values.units import Unit, read_unit

_WITH_UNIT = re.compile(r"(.+?)\s*([(\[][^()\[\]]*[)\]]|\s[kKMG]Wh?)")
_SHORTEST_DAY, _LONGEST_DAY = 23, 25


def one_quantity(table: Table) -> str | None:
    """The table's one required quantity, if it needs nothing else besides its key."""
    required = [name for name, column in table.columns.items() if column.never_blank and name not in table.key]
    return required[0] if len(required) == 1 and table.columns[required[0]].scale and table.key else None


def find_across(layout: Layout, claims: dict[str, list[int]], described: Described, listed: Listed) -> None:
    """Sets `layout.across` if the file is wide, and takes the positions that it uses out of `claims`."""
    table, names, quantity = layout.table, layout.heading.names, one_quantity(layout.table)
    # An upper cell that spans several lower ones names them as a group: `Energía` over `H1`, `H2`...
    groups = {field for field, at in claims.items() if len(at) > 1 and all(names[each].by_upper for each in at)}
    given = claims.keys() - groups | ({"date", "hour"} if TIMESTAMP in claims else set())
    lacking = [name for name in table.key if name not in given and table.columns[name].required]
    if not quantity or quantity in given or len(lacking) != 1 or groups - {quantity, *lacking}:
        return
    (key,) = lacking
    spanned = {position for field in groups for position in claims[field]}
    free = [at for at, name in enumerate(names) if name.text and at not in layout.left_out and not name.claim]
    codes = listed(key)
    parted = {at: _label_and_unit(names[at], codes) for at in sorted({*free, *spanned})}
    texts = {at: label for at, (label, _) in parted.items()}
    totals = [at for at, text in texts.items() if is_totals_label(text) and text not in codes]
    texts = {at: text for at, text in texts.items() if at not in totals}
    labels = (
        _hours(texts) if key == "hour" else _items(layout, key, texts, set(codes) | set(described.values.get(key, ())))
    )
    if not labels:
        return
    for field in groups:
        del claims[field]
    for position in totals:
        layout.report("totals-column", column=names[position].text, value=names[position].text)
    layout.left_out.update(totals)
    _refuse_shared_quantities(layout, claims)
    units = {at: _unit(layout, quantity, names[at], parted[at][1], described) for at in labels}
    if len(set(units.values())) == 1 and (unit := units[min(units)]):
        layout.units[quantity] = unit
    own = {at: unit for at, unit in units.items() if unit and quantity not in layout.units}
    layout.across = Across(key, quantity, labels, own)
    if (
        key == "hour"
        and _SHORTEST_DAY
        <= max(label.value for label in filter(None, map(read_label, labels.values())))
        <= _LONGEST_DAY
    ):
        layout.counts = "hours"


def _label_and_unit(name: Name, codes: Collection[str]) -> tuple[str, Unit | None]:
    text = name.lowest if name.lowest and not read_unit(name.lowest) or name.lowest in codes else name.text
    if name.lowest and text != name.lowest:  # The label is the upper cell, over its unit.
        text = text.removesuffix(name.lowest).strip()
    parts = _WITH_UNIT.fullmatch(text) if text not in codes else None
    return (parts[1], unit) if parts and (unit := read_unit(parts[2])) else (text, None)


def _hours(texts: dict[int, str]) -> dict[int, str]:
    labels = {position: text for position, text in texts.items() if read_label(text)}
    return labels if len(labels) > 1 else {}


def _items(layout: Layout, key: str, texts: dict[int, str], codes: set[str]) -> dict[int, str]:
    """A header that is no listed code stands for one too if numbers lie under it, so that the gate asks about it."""
    if layout.table.columns[key].type != "text":
        return {}

    def holds_words(position: int) -> bool:
        cells = layout.heading.cells_under(position)
        return bool(cells) and not any(map(read_number, cells))

    worded = {position for position, text in texts.items() if text not in codes and holds_words(position)}
    if codes:
        is_wide = bool(set(map(fold, texts.values())) & set(map(fold, codes)))
    else:
        is_wide = layout.table.hourly and not worded and not any(map(stated_unit, texts.values()))
    return {position: text for position, text in texts.items() if position not in worded} if is_wide else {}


def _refuse_shared_quantities(layout: Layout, claims: dict[str, list[int]]) -> None:
    """A mode or a price holds for every cell of its row. An amount could be each one's or the row's."""
    for field, positions in claims.items():
        column = layout.table.columns.get(field)
        if column and column.scale and "/" not in column.unit:
            layout.refuse("shared-quantity", column=field, value=layout.heading.names[positions[0]].text)


def _unit(layout: Layout, quantity: str, name: Name, own: Unit | None, described: Described) -> Unit | None:
    of_group = name.claim.unit if name.claim else None
    stated = [*filter(None, [described.units.get(quantity), of_group, own]), *name.units]
    return layout.unit_among(quantity, name.text, stated) if layout.usable else None
