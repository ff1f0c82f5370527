"""One cell's text to its value, by the type of its column."""

import re
import unicodedata
from datetime import time
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from liquida.base.text import fold
from liquida.declarations.tables import NUMERIC_TYPES, Column
from liquida.reading import limits
from liquida.reading.grid import FORMULA_WITHOUT_VALUE, MERGED, shown
from liquida.reading.values.moments import BadCell, read_moment
from liquida.reading.values.numbers import SCIENTIFIC, Mark, Number, read_number

_BOOLEANS = {
    **dict.fromkeys(("true", "verdadero", "si", "s", "yes", "y", "1", "1.0"), "true"),
    **dict.fromkeys(("false", "falso", "no", "n", "0", "0.0"), "false"),
}
_ERROR_CELL = re.compile(r"#[¡¿]?(N/[AD]|DIV/0|REF|VALUE|VALOR|NAME|NOMBRE|NUM|NULL|NULO|SPILL|CALC|ERROR)[!?]?|#{3,}")
# Control characters, the replacement character, and UTF-8 that was read as Windows-1252.
_GARBLED = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffd]|[ÃÂ][\xa1-\xbf]")
_INVISIBLE = "\u200b\ufeff"
_WIDE = Context(prec=400)
_NOISE_DIGITS = 16


class Cell(NamedTuple):
    value: str | None
    """Text that casts exactly to the column's SQL type. None if blank or in error."""
    problem: str | None = None


def read_cell(cell: str, column: Column, mark: Mark | None, number: Number | None = None) -> Cell:
    """`number` saves reading again a cell that was already weighed as evidence for the decimal mark."""
    text = shown(cell).strip().strip(_INVISIBLE).strip()
    if cell == FORMULA_WITHOUT_VALUE:
        return Cell(None, "formula-without-value")
    if cell == MERGED:
        return Cell(None, "merged")
    if not text:
        return Cell(None)
    if len(text) > limits.CELL_CHARACTERS:
        return Cell(None, "cell-length")
    if _ERROR_CELL.fullmatch(text):
        return Cell(None, "error-cell")
    number = (number or read_number(cell)) if column.type in (*NUMERIC_TYPES, "scalar") else None
    if number is None and SCIENTIFIC.fullmatch(text) and text == cell.strip():
        return Cell(None, "shortened")
    try:
        if column.type in NUMERIC_TYPES:
            return _number(number, column, mark)
        if number:
            return Cell(f"{_under(number, mark):f}" + "%" * number.percent)
        return Cell(_moment(cell, column) if column.type in ("date", "datetime") else _word(text, column))
    except BadCell as bad:
        return Cell(None, str(bad))


def _word(text: str, column: Column) -> str:
    if _GARBLED.search(text):
        raise BadCell("garbled")
    if column.type == "boolean":
        boolean = _BOOLEANS.get(fold(text) if text[0].isalpha() else text)
        if boolean is None:
            raise BadCell("invalid")
        return boolean
    text = unicodedata.normalize("NFC", text.replace("\xa0", " ").replace("\r\n", "\n"))
    if column.values:  # One that is not listed is kept, for the gate to judge.
        folded = fold(text)
        return next((value for value, names in column.values.items() if folded in map(fold, [value, *names])), text)
    if not column.admits(text):
        raise BadCell("invalid")
    return (fold(text) or text) if column.folded else text


def _moment(cell: str, column: Column) -> str:
    moment = read_moment(cell)
    if moment.tzinfo or (column.type == "date" and moment.time() != time()):
        raise BadCell("invalid")
    return (moment.date() if column.type == "date" else moment).isoformat()


def _under(number: Number, mark: Mark | None) -> Decimal:
    if mark is None and number.point != number.comma:
        raise BadCell("either-mark")
    value = number.under(mark or "point")
    if value is None:
        raise BadCell(f"not-decimal-{mark}")
    return value


def _number(number: Number | None, column: Column, mark: Mark | None) -> Cell:
    if number is None or (number.percent and column.unit not in ("fraction", "%")):
        raise BadCell("invalid")
    value = _under(number, mark)
    if number.percent and column.unit == "fraction":
        value = value.scaleb(-2, _WIDE)
    largest = 10**column.whole_digits
    kept = value.quantize(Decimal(1).scaleb(-column.scale), ROUND_HALF_UP, _WIDE) if abs(value) < largest else value
    if abs(kept) >= largest:
        raise BadCell("too-large")
    if kept == value or _is_binary_noise(value, kept):
        return Cell(f"{kept:f}")
    if column.type == "decimal" and not column.refuse_more_decimals:
        return Cell(f"{kept:f}", "rounded")
    raise BadCell("too-many-decimals" if column.scale else "invalid")


def _is_binary_noise(value: Decimal, kept: Decimal) -> bool:
    """A double printed in full, as 0.30000000000000004, is off only in its last digits."""
    error = abs(_WIDE.subtract(value, kept))
    in_full = len(value.as_tuple().digits) >= _NOISE_DIGITS
    last_digits = in_full and error <= min(abs(value) * Decimal("5e-15"), Decimal("5e-4"))
    return last_digits or (len(value.as_tuple().digits) >= _NOISE_DIGITS - 2 and error <= Decimal("1e-11"))
