"""A column's cells. The first is written by xlsxwriter, which so learns its format, and the rest directly as XML."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, groupby, islice
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from liquida.reports.excel import Book
from liquida.reports.model.functions import BLANK
from liquida.reports.model.spelling import HEADER_ROWS
from liquida.reports.model.wording import Caption
from liquida.reports.sheet_rows import SheetColumn, xml_text

_SHARED_FROM_ROWS, _BATCH_ROWS = 100, 2_000


@dataclass
class Column:
    name: str
    caption: Caption
    role: str
    values: Sequence[Any]
    number_format: str
    formula: Callable[[int], str] | None = None
    shape: Callable[[int], Hashable] = lambda row: ()
    """Equal for rows whose formulas are copies of each other."""


def write_first(sheet: Any, row: int, at: int, column: Column, look: Any) -> None:
    value = column.values[0]
    if column.formula:
        sheet.write_formula(row, at, column.formula(0), look, value)
    elif value is BLANK:
        sheet.write_blank(row, at, None, look)
    elif isinstance(value, str):
        sheet.write_string(row, at, value, look)
    elif isinstance(value, bool):
        sheet.write_boolean(row, at, value, look)
    else:
        sheet.write_number(row, at, value, look)


def write_columns(book: Book, sheet: Any, columns: Sequence[Column], looks: Sequence[Any]) -> None:
    for at, column in enumerate(columns):
        write_first(sheet, HEADER_ROWS, at, column, looks[at])

    def batches() -> Iterator[list[tuple[str, ...]]]:
        numbers = count()
        formulas = [_formulas(column, at, numbers) for at, column in enumerate(columns)]
        rows = zip(*(_cells(c, looks[at].xf_index, formulas[at]) for at, c in enumerate(columns)), strict=True)
        while batch := list(islice(rows, _BATCH_ROWS)):
            yield batch

    book.fill(sheet, [SheetColumn("xml")] * len(columns), len(columns[0].values) - 1, batches(), HEADER_ROWS + 1)


def _cells(column: Column, style: int, formulas: Iterator[str]) -> Iterator[str]:
    for value, formula in zip(column.values[1:], formulas, strict=True):
        if value is BLANK:
            yield f's="{style}"/>'
        elif isinstance(value, bool):
            yield f's="{style}" t="b">{formula}<v>{value:d}</v></c>'
        elif not isinstance(value, str):
            yield f's="{style}">{formula}<v>{value:.16G}</v></c>'
        elif formula:
            yield f's="{style}" t="str">{formula}<v>{xml_text(value)}</v></c>'
        else:
            yield f's="{style}" t="inlineStr"><is><t xml:space="preserve">{xml_text(value)}</t></is></c>'


def _formulas(column: Column, at: int, numbers: Iterator[int]) -> Iterator[str]:
    """In a long sheet a formula that is copied down is stored once, as Excel does. The file is then a third the size."""
    rows = range(1, len(column.values))
    if not column.formula:
        yield from [""] * len(rows)
        return
    for _, copies in groupby(rows, key=column.shape if len(rows) >= _SHARED_FROM_ROWS else None):
        first, *others = copies
        text = xml_text(column.formula(first))
        if not others:
            yield f"<f>{text}</f>"
            continue
        span = ":".join(xl_rowcol_to_cell(row + HEADER_ROWS, at) for row in (first, others[-1]))
        yield f'<f t="shared" ref="{span}" si="{(number := next(numbers))}">{text}</f>'
        yield from [f'<f t="shared" si="{number}"/>'] * len(others)
