"""Telling a row of totals from data."""

import re
from collections.abc import Callable, Mapping

from liquida.base.text import fold
from liquida.declarations.tables import NUMERIC_TYPES, Table

_WORD = r"(grand_|gran_|sub_?)?(total|totals|totales|suma|sumas|sum)"
_LABEL = re.compile(rf"{_WORD}(_\w+)?|\w+_(sub)?total(es)?")
_BARE_LABEL = re.compile(rf"{_WORD}(_general|_total)?")
_FEWEST_ADDED = 2


def is_totals_label(text: str) -> bool:
    """SAP marks its totals with asterisks alone."""
    return bool(_LABEL.fullmatch(fold(text[:200]))) or (bool(text) and not text.strip("* "))


def totals_label(filled: Mapping[str, str], table: Table, incomplete: bool, amounts: set[str]) -> str | None:
    """The label of a row of totals. None if it could be data, as for a company called Total.

    `filled` holds the row's cells by field, and any label in a column that is not read.
    """
    labels = [name for name, cell in filled.items() if is_totals_label(cell)]
    for name in labels:
        column = table.columns.get(name)
        # No date or hour is called Total, whatever else the row gives.
        if column and name in table.key and column.type in ("date", "hour", "integer"):
            return filled[name]
    if not labels or filled.keys() - {*labels, *amounts}:
        return None
    column = table.columns.get(labels[0])
    misplaced = column and (column.type != "text" or not column.admits(filled[labels[0]]))
    return filled[labels[0]] if incomplete or (misplaced and _BARE_LABEL.fullmatch(fold(filled[labels[0]]))) else None


def closing_sum(
    filled: Mapping[str, str], table: Table, incomplete: bool, rows_added: Callable[[str], int]
) -> str | None:
    """What shows a last row to be the sum of those above, although it has no label or lacks nothing."""
    amounts = [name for name in filled if name in table.columns and table.columns[name].type in NUMERIC_TYPES]
    words = [cell for name, cell in filled.items() if name not in amounts]
    if not words and amounts and incomplete:
        return filled[amounts[0]] if all(rows_added(name) >= _FEWEST_ADDED for name in amounts) else None
    if len(words) == 1 and _BARE_LABEL.fullmatch(fold(words[0])):
        return words[0] if any(rows_added(n) >= _FEWEST_ADDED for n in amounts if table.columns[n].scale) else None
    return None
