"""The binary `.xls`."""

import io
from typing import Any

import xlrd

from liquida.declarations.problems import Unreadable
from liquida.reading.formats.number_formats import BUILT_IN, ERROR, look_of
from liquida.reading.formats.sheets import Sheet
from liquida.reading.grid import FORMULA_WITHOUT_VALUE

_FIRST_OWN_FORMAT = 59
_SCRIPTS_OWNER = b"\x5c\x00\x70\x00None"
"""How xlwt signs a workbook. It stores empty text as the result of every formula."""


def read_xls(content: bytes) -> dict[str, Sheet]:
    try:
        book = xlrd.open_workbook(file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except Exception as error:  # noqa: BLE001  xlrd has no single error for a damaged file.
        raise Unreadable("damaged", format="xls", cause=str(error)) from None
    return {cells.name: _sheet(book, cells, _SCRIPTS_OWNER in content) for cells in book.sheets()}


def _sheet(book: Any, cells: Any, uncalculated: bool) -> Sheet:
    codes = {key: each.format_str or "" for key, each in book.format_map.items() if key >= _FIRST_OWN_FORMAT} | BUILT_IN
    looks = [look_of(codes.get(style.format_key, "")) for style in book.xf_list]
    struck = {at for at, font in enumerate(book.font_list) if font.struck_out}
    sheet = Sheet("xls", bool(book.datemode), hidden={at + 1 for at, row in cells.rowinfo_map.items() if row.hidden})
    for row in range(cells.nrows):
        for column, cell in enumerate(cells.row(row)):
            if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                text = looks[cell.xf_index].cell(cell.value, sheet.from_1904)
            elif cell.ctype == xlrd.XL_CELL_ERROR:
                text = xlrd.error_text_from_code.get(cell.value, ERROR)
            elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
                text = str(bool(cell.value)).lower()
            else:
                text = cell.value or FORMULA_WITHOUT_VALUE * (uncalculated and cell.ctype == xlrd.XL_CELL_TEXT)
            sheet.put(row + 1, column, text)
            if text and book.xf_list[cell.xf_index].font_index in struck:
                sheet.hidden.add(row + 1)
    sheet.merges = [(top + 1, left, bottom, right - 1) for top, bottom, left, right in cells.merged_cells]
    return sheet
