"""What calamine does not tell of a workbook's cells.

It gives an error cell, and a formula with no stored value, as blank, which would silently take a default. It gives
50 % as 0.5, which in a column of percentages would be half of one per cent.
"""

import io
import posixpath
import re
import zipfile
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError

import xlrd
from defusedxml import DefusedXmlException, ElementTree

from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.formats.archives import open_archive
from liquida.reading.grid import FORMULA_WITHOUT_VALUE, MERGED

Marks = dict[tuple[int, int], str]
"""By row and column, from 0: the text to put in the cell, or `PERCENT`."""
PERCENT = "%"
_ERROR = "#ERROR!"
_BUILT_IN_PERCENT = {"9", "10"}
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\\.')


def sheet_marks(path: Path, kind: str, sheet: str) -> Marks:
    if kind == "xls":
        return _xls_marks(path, sheet)
    try:
        with open_archive(path, limits.DOCUMENT_BYTES, kind) as archive:
            return _ods_marks(archive, sheet) if kind == "ods" else _xlsx_marks(archive, sheet)
    except DefusedXmlException:
        raise Unreadable("xml-entities") from None
    except (ParseError, KeyError, ValueError) as error:
        raise Unreadable("damaged", format=kind, cause=str(error)) from None


def _local(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {_local(name): value for name, value in element.attrib.items()}


def _is_percent(number_format: str) -> bool:
    return "%" in _LITERAL_IN_FORMAT.sub("", number_format)


def _xlsx_marks(archive: zipfile.ZipFile, sheet: str) -> Marks:
    xml = archive.read(_xlsx_part(archive, sheet))
    _refuse_vast_sheet(xml)
    percent = _xlsx_percent_styles(archive)
    if not re.search(rb"""t=["']e["']|<(?:\w+:)?f[ >/]""", xml) and not any(
        f's="{s}"'.encode() in xml for s in percent
    ):
        return {}
    marks: Marks = {}
    row = -1
    for _, element in ElementTree.iterparse(io.BytesIO(xml)):
        if _local(element.tag) != "row":
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            column = _column_number(cell.get("r", "").rstrip("0123456789")) if cell.get("r") else column + 1
            parts = {_local(part.tag): part.text for part in cell}
            if cell.get("t") == "e":
                marks[row, column] = _ERROR if parts.get("v") not in ("#N/A", "#DIV/0!", "#REF!") else parts["v"]
            elif "f" in parts and not parts.get("v") and not (cell.get("t") == "str" and "v" in parts):
                marks[row, column] = FORMULA_WITHOUT_VALUE
            elif cell.get("s") in percent and parts.get("v"):
                marks[row, column] = PERCENT
        element.clear()
    return marks


def _xlsx_part(archive: zipfile.ZipFile, sheet: str) -> str:
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
    relation = {each.get("name"): _attributes(each)["id"] for each in sheets}[sheet]
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    target = {each.get("Id"): each.get("Target", "") for each in relations}[relation]
    return posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")


def _xlsx_percent_styles(archive: zipfile.ZipFile) -> set[str]:
    if "xl/styles.xml" not in archive.namelist():
        return set()
    styles = ElementTree.fromstring(archive.read("xl/styles.xml"))
    own = {f.get("numFmtId") for f in styles.iterfind("{*}numFmts/{*}numFmt") if _is_percent(f.get("formatCode", ""))}
    cell_styles = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index) for index, style in cell_styles if style.get("numFmtId") in own | _BUILT_IN_PERCENT}


def _column_number(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _refuse_vast_sheet(xml: bytes) -> None:
    """Calamine allocates the whole rectangle, so one cell far to the right and one far down would exhaust memory."""
    far_columns = set(re.findall(rb' r="([A-Z]{2,3})\d+"[^>]*(?<!/)>', xml))
    if far_columns:
        last_row = max(map(int, re.findall(rb' r="[A-Z]+(\d+)"[^>]*(?<!/)>', xml)))
        if last_row * max(_column_number(letters.decode()) for letters in far_columns) > limits.SHEET_CELLS:
            raise Unreadable("sheet-size", limit=limits.SHEET_CELLS)


def _ods_marks(archive: zipfile.ZipFile, sheet: str) -> Marks:
    xml = archive.read("content.xml")
    if not any(sign in xml for sign in (b":formula=", b'"percentage"', b'"error"', b"rows-spanned")):
        return {}
    marks: Marks = {}
    tables = ElementTree.fromstring(xml).iterfind(".//{*}table")
    row = 0
    for line in {_attributes(table).get("name"): table for table in tables}[sheet].iterfind(".//{*}table-row"):
        height, column = int(_attributes(line).get("number-rows-repeated", 1)), 0
        for cell in line:
            attributes = _attributes(cell)
            width = int(attributes.get("number-columns-repeated", 1))
            types = {value for name, value in cell.attrib.items() if _local(name) == "value-type"}
            unsolved = FORMULA_WITHOUT_VALUE if "formula" in attributes and not types and len(cell) == 0 else None
            mark = _ERROR if "error" in types else PERCENT if "percentage" in types else unsolved
            spanned = int(attributes.get("number-rows-spanned", 1))
            if (mark or spanned > 1) and (row + max(height, spanned)) * (column + width) > limits.SHEET_CELLS:
                raise Unreadable("sheet-size", limit=limits.SHEET_CELLS)
            if mark:
                marks.update({(row + r, column + c): mark for r in range(height) for c in range(width)})
            marks.update({(row + r, column): MERGED for r in range(1, spanned)})
            column += width
        row += height
    return marks


def _xls_marks(path: Path, sheet: str) -> Marks:
    try:
        book = xlrd.open_workbook(file_contents=path.read_bytes(), formatting_info=True, logfile=io.StringIO())
        cells = book.sheet_by_name(sheet)
    except Exception as error:  # noqa: BLE001  xlrd has no single error for a damaged file.
        raise Unreadable("damaged", format="xls", cause=str(error)) from None
    formats = {key: each.format_str for key, each in book.format_map.items()}
    percent = {index for index, style in enumerate(book.xf_list) if _is_percent(formats.get(style.format_key) or "")}
    marks: Marks = {}
    for row in range(cells.nrows):
        for column, cell in enumerate(cells.row(row)):
            if cell.ctype == xlrd.XL_CELL_ERROR:
                marks[row, column] = xlrd.error_text_from_code.get(cell.value, _ERROR)
            elif cell.xf_index in percent:
                marks[row, column] = PERCENT
    return marks
