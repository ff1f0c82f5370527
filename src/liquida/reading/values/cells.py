"""One cell's text to its value, by the type of its column."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from liquida.base.text import fold
from liquida.declarations.tables import NUMERIC_TYPES, Column
from liquida.reading import limits
from liquida.reading.grid import FORMULA_WITHOUT_VALUE, MERGED, TYPED, shown
from liquida.reading.values.moments import BadCell, DateOrder, read_moment, read_month
from liquida.reading.values.numbers import SCIENTIFIC, Mark, Number, read_number
from liquida.reading.values.units import FRACTION, Unit, read_unit, shift

CONVERTED = "converted"
"""The problem of a cell whose own unit is another scale. Its value is sound."""
BOOLEANS = {
    **dict.fromkeys(("true", "verdadero", "si", "s", "yes", "y", "x", "1", "1.0"), "true"),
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


@dataclass(frozen=True)
class Style:
    """What a file's cells leave unsaid, besides their decimal mark."""

    order: DateOrder | None = "day-first"
    from_1904: bool = False
    year: int | None = None
    """The year to which a month belongs."""
    unit: Unit | None = None
    """What the header states for this column."""


_USUAL = Style()


def read_cell(cell: str, column: Column, mark: Mark | None, style: Style = _USUAL) -> Cell:
    try:
        text = filled_text(cell)
        if not text:
            return Cell(None)
        if column.is_month and (month := read_month(cell, style.year)):
            return Cell(str(month))
        number = read_number(cell if cell.startswith(TYPED) else text) if column.holds_numbers else None
        if number is None and SCIENTIFIC.fullmatch(text) and not cell.startswith(TYPED):
            return Cell(None, "shortened")
        if column.type in NUMERIC_TYPES:
            return _number(number, column, mark, style.unit)
        if number:
            return Cell(_scalar(number, mark, style.unit))
        if column.type in ("date", "datetime"):
            return Cell(_moment(cell, column, style))
        return Cell(_word(text.partition(" ")[0] if cell.startswith(TYPED) else text, column))
    except BadCell as bad:
        return Cell(None, str(bad))


def filled_text(cell: str) -> str:
    """The cell's text, empty if it is blank. Refuses what no column can hold."""
    if cell == FORMULA_WITHOUT_VALUE:
        raise BadCell("formula-without-value")
    if cell == MERGED:
        raise BadCell("merged")
    text = shown(cell).strip(_INVISIBLE).strip()
    if len(text) > limits.CELL_CHARACTERS:
        raise BadCell("cell-length")
    if text.startswith("#") and _ERROR_CELL.fullmatch(text):
        raise BadCell("error-cell")
    return text


def _word(text: str, column: Column) -> str:
    if _GARBLED.search(text):
        raise BadCell("garbled")
    if column.type == "boolean":
        if (word := fold(text) if text[0].isalpha() else text) not in BOOLEANS:
            raise BadCell("invalid")
        return BOOLEANS[word]
    text = unicodedata.normalize("NFC", text.replace("\xa0", " ").replace("\r\n", "\n"))
    if column.values:  # One that is not listed is kept, for the gate to judge.
        folded = fold(text)
        return next((value for value, names in column.values.items() if folded in map(fold, [value, *names])), text)
    if not column.admits(text):
        raise BadCell("invalid")
    return (fold(text) or text) if column.folded else text


def _moment(cell: str, column: Column, style: Style) -> str | None:
    moment = read_moment(cell, style.from_1904)
    if moment is None:
        return None
    if moment.offset or (column.type == "date" and moment.seconds):
        raise BadCell("invalid")
    return (moment.day(style.order) if column.type == "date" else moment.instant(style.order)).isoformat()


def _scalar(number: Number, mark: Mark | None, stated: Unit | None) -> str:
    """A number whose column is not yet known keeps its unit."""
    unit = unit_of(number, stated)
    return f"{_under(number, mark):f}" + ("" if not unit else "%" if unit.text == "%" else f" {unit.text}")


def unit_of(number: Number, stated: Unit | None) -> Unit | None:
    """The unit of a number under a header that states `stated`."""
    if number.shortened and not number.unit and stated and stated.exponent:
        raise BadCell("shortened-format")
    if not number.unit or not stated or number.shortened:
        return number.unit or stated
    # `80,50 €` under `EUR/MWh` is no other unit.
    if number.unit != stated and read_unit(stated.text.partition("/")[0]) != number.unit:
        raise BadCell("two-units")
    return stated


def _under(number: Number, mark: Mark | None) -> Decimal:
    if mark is None and number.point != number.comma:
        raise BadCell("either-mark")
    value = number.under(mark or "point")
    if value is None:
        raise BadCell(f"not-decimal-{mark}")
    return value


def _number(number: Number | None, column: Column, mark: Mark | None, stated: Unit | None) -> Cell:
    if number is None:
        raise BadCell("invalid")
    unit = unit_of(number, stated)
    power = shift(unit, column) if unit else 0
    if power is None:
        raise BadCell("invalid" if unit and unit.quantity == FRACTION else "other-quantity")
    value = _under(number, mark).scaleb(power, _WIDE)
    converted = number.unit and number.unit.quantity != FRACTION and power != number.shortened
    largest = 10**column.whole_digits
    kept = value.quantize(Decimal(1).scaleb(-column.scale), ROUND_HALF_UP, _WIDE) if abs(value) < largest else value
    if abs(kept) >= largest:
        raise BadCell("too-large")
    if kept == value or _is_binary_noise(value, kept):
        return Cell(f"{kept:f}", CONVERTED if converted else None)
    if column.type == "decimal" and not column.refuse_more_decimals:
        return Cell(f"{kept:f}", "rounded")
    raise BadCell("too-many-decimals" if column.scale else "invalid")


def _is_binary_noise(value: Decimal, kept: Decimal) -> bool:
    """A double printed in full, as 0.30000000000000004, is off only in its last digits."""
    error = abs(_WIDE.subtract(value, kept))
    in_full = len(value.as_tuple().digits) >= _NOISE_DIGITS
    last_digits = in_full and error <= min(abs(value) * Decimal("5e-15"), Decimal("5e-4"))
    return last_digits or (len(value.as_tuple().digits) >= _NOISE_DIGITS - 2 and error <= Decimal("1e-11"))
