"""Telling a closing totals row from data."""

import re
from collections.abc import Callable, Mapping

from liquida.declarations.tables import NUMERIC_TYPES, Table
from liquida.reading.grid import shown
from liquida.text import fold

TOTALS_LABEL = re.compile(r"(grand_|gran_|sub)?(total|totals|totales|suma|sum)(_\w+)?")
_BARE_LABEL = re.compile(r"(grand_|gran_)?(total|totals|totales|suma|sum)(_general|_total)?")


def totals_label(cells: Mapping[str, str], table: Table, is_sum: Callable[[str], bool]) -> str | None:
    """The label of a totals row; None if `cells` could be data, as for a company called Total."""
    filled = {name: shown(cell).strip() for name, cell in cells.items() if shown(cell).strip()}
    labels = [name for name, cell in filled.items() if TOTALS_LABEL.fullmatch(fold(cell))]
    if len(labels) != 1:
        return None
    label = labels[0]
    amounts = [name for name in filled if name in table.columns and table.columns[name].type in NUMERIC_TYPES]
    if filled.keys() - {label, *amounts}:
        return None
    column = table.columns.get(label)
    misplaced = not column or column.type != "text" or not re.fullmatch(column.pattern or "(?s).*", filled[label])
    incomplete = any(each.required and name not in filled for name, each in table.columns.items())
    adds_up = _BARE_LABEL.fullmatch(fold(filled[label])) and any(
        is_sum(name) for name in amounts if table.columns[name].scale
    )
    return filled[label] if misplaced or incomplete or adds_up else None
