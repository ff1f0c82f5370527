"""Telling a closing totals row from data."""

import re
from collections.abc import Callable, Mapping

from liquida.base.text import fold
from liquida.declarations.tables import NUMERIC_TYPES, Table
from liquida.reading.grid import shown

TOTALS_LABEL = re.compile(r"(grand_|gran_|sub)?(total|totals|totales|suma|sum)(_\w+)?")
_BARE_LABEL = re.compile(r"(grand_|gran_)?(total|totals|totales|suma|sum)(_general|_total)?")


def totals_label(cells: Mapping[str, str], table: Table, rows_added: Callable[[str], int]) -> str | None:
    """The label of a totals row, or its first sum; None if `cells` could be data, as for a company called Total."""
    filled = {name: shown(cell).strip() for name, cell in cells.items() if shown(cell).strip()}
    labels = [name for name, cell in filled.items() if TOTALS_LABEL.fullmatch(fold(cell))]
    amounts = [name for name in filled if name in table.columns and table.columns[name].type in NUMERIC_TYPES]
    if len(labels) > 1 or filled.keys() - {*labels, *amounts}:
        return None
    incomplete = any(each.required and name not in filled for name, each in table.columns.items())
    if not labels:
        return filled[amounts[0]] if amounts and incomplete and all(rows_added(name) > 1 for name in amounts) else None
    label, column = filled[labels[0]], table.columns.get(labels[0])
    misplaced = not column or column.type != "text" or not column.admits(label)
    adds_up = _BARE_LABEL.fullmatch(fold(label)) and any(rows_added(n) for n in amounts if table.columns[n].scale)
    return label if misplaced or incomplete or adds_up else None
