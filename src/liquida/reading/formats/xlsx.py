"""`.xlsx`, read from its XML.

The libraries give values alone, in a full rectangle. What a value means also rests on its format and on whether its
formula was ever calculated, and a rectangle that reaches one stray cell can take gigabytes.
"""

import posixpath
import re
import zipfile
from dataclasses import replace
from functools import cache
from io import BytesIO
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from defusedxml import ElementTree

from liquida.declarations.problems import Unreadable
from liquida.reading.formats.encoding import marked_encoding
from liquida.reading.formats.number_formats import BUILT_IN, ERROR, Look, look_of
from liquida.reading.formats.sheets import Sheet
from liquida.reading.grid import DATED, FORMULA_WITHOUT_VALUE

_USUAL_CELL = re.compile(
    r'(?: s="(\d+)")?(?: t="(\w+)")?(?:/>|>(<f[^>]*/>|<f[^>]*>[^<]*</f>)?(?:<v>([^<&]*)</v>|<is><t>([^<&_]*)</t></is>)</c>)'
)
_CELL_START = re.compile(r'<c(?: r="([A-Z]{1,3})\d+")?(?=[\s>/])')
_ROW_START = re.compile(r"<row(?=[\s>/])")
_ROW_NUMBER = re.compile(r"""\sr\s*=\s*["'](\d+)""")
_OUT_OF_SIGHT = re.compile(r"""\s(hidden\s*=\s*["'](1|true)|ht\s*=\s*["']0(\.0*)?)["']""")
_MERGE = re.compile(r"""<mergeCell\s[^>]*?ref\s*=\s*["']([A-Z]{1,3})(\d+):([A-Z]{1,3})(\d+)""")
_ESCAPE = re.compile(r"_x00(0[9AD]|5F|20)_")
_TRUE = ("1", "true")
_REMEMBERED = 500_000


class _Cell(NamedTuple):
    text: str
    struck: bool = False
    column: int | None = None


class XlsxBook:
    def __init__(self, archive: zipfile.ZipFile) -> None:
        book = ElementTree.fromstring(archive.read("xl/workbook.xml"))
        relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
        parts = {r.get("Id"): posixpath.normpath(posixpath.join("/xl", r.get("Target", "")))[1:] for r in relations}
        by_type = {r.get("Type", "").rpartition("/")[2]: parts[r.get("Id")] for r in relations}
        self.parts = {
            sheet.get("name", ""): parts[next(value for key, value in sheet.items() if key.endswith("}id"))]
            for sheet in book.iterfind("{*}sheets/{*}sheet")
        }
        self.from_1904 = any(each.get("date1904") in _TRUE for each in book.iterfind("{*}workbookPr"))
        self.uncalculated = any(each.get("fullCalcOnLoad") in _TRUE for each in book.iterfind("{*}calcPr"))
        styles, strings = (by_type.get(kind, f"xl/{kind}.xml") for kind in ("styles", "sharedStrings"))
        self.looks = _looks(archive.read(styles)) if styles in archive.namelist() else []
        self.strings = _shared_strings(archive.read(strings)) if strings in archive.namelist() else []

    def sheet(self, archive: zipfile.ZipFile, name: str) -> Sheet:
        sheet, xml = Sheet("xlsx", self.from_1904), _plain_xml(archive.read(self.parts[name]))
        start, end = xml.find("<sheetData"), xml.rfind("</sheetData>")
        if end < 0 and not re.search(r"<sheetData\s*/>|</chartsheet>", xml):
            raise ValueError("a sheet is cut short")
        known: dict[str, _Cell] = {}
        line = 0
        for row in _ROW_START.split(xml[start : max(start, end)])[1:]:
            opening, *cells = _CELL_START.split(row.rstrip().removesuffix("</row>"))
            line = int(number[1]) if (number := _ROW_NUMBER.search(opening)) else line + 1
            if self._add_row(sheet, line, cells, known) or ("h" in opening and _OUT_OF_SIGHT.search(opening)):
                sheet.hidden.add(line)
            if len(known) > _REMEMBERED:
                known.clear()
        merges = _MERGE.findall(xml, max(end, 0))
        sheet.merges = [(int(top), _column(left), int(bottom), _column(right)) for left, top, right, bottom in merges]
        return sheet

    def _add_row(self, sheet: Sheet, line: int, cells: list[str], known: dict[str, _Cell]) -> bool:
        """`cells` holds each one's column and its XML, in turn. True if any is struck through."""
        row: list[str] = []
        column, any_struck = -1, False
        for letters, xml in zip(cells[::2], cells[1::2], strict=True):
            text, struck, stated = known.get(xml) or known.setdefault(xml, self._cell(xml))
            column = _column(letters) if letters else column + 1 if stated is None else stated
            if text:
                if column < len(row):
                    raise ValueError(f"the cells of row {line} are out of order")
                row += [""] * (column - len(row)) + [text]
                any_struck |= struck
        if row:
            if line in sheet.rows:
                raise ValueError(f"row {line} comes twice")
            sheet.count(line, len(row), len(row))
            sheet.rows[line] = row
        return any_struck

    def _cell(self, xml: str) -> _Cell:
        column, struck = None, False
        if usual := _USUAL_CELL.fullmatch(xml):
            style, kind, formula, value, inline = usual.groups()
            has_formula = formula is not None
        else:
            cell = _fragment(f"<c{xml}")
            style, kind, has_formula = cell.get("s"), cell.get("t"), cell.find("f") is not None
            value, rich = cell.findtext("v"), cell.find("is")
            inline, struck, _ = _rich_text(rich) if rich is not None else (None, False, None)
            column = _column(cell.get("r", "").rstrip("0123456789")) if cell.get("r") else None
        look = self.looks[int(style or 0)] if int(style or 0) < len(self.looks) else Look()
        if has_formula and inline is None and self._is_placeholder(kind, value):
            text = FORMULA_WITHOUT_VALUE
        elif kind == "s" and value:
            text, struck, _ = self.strings[int(value)]
        else:
            text = inline if inline is not None else self._value(kind, value or "", look)
        return _Cell("" if text.isspace() else text, struck or look.struck, column)

    def _is_placeholder(self, kind: str | None, value: str | None) -> bool:
        if kind == "str":
            return value is None
        return not value or (self.uncalculated and kind in (None, "n") and float(value) == 0)

    def _value(self, kind: str | None, value: str, look: Look) -> str:
        if kind == "e":
            return value if value in ("#N/A", "#DIV/0!", "#REF!") else ERROR
        if not value.strip() or kind in ("str", "inlineStr"):
            return value
        if kind == "b":
            return str(value in _TRUE).lower()
        return DATED + value.removesuffix("Z") if kind == "d" else look.cell(float(value), self.from_1904)


def _plain_xml(raw: bytes) -> str:
    """Without comments, and without the prefix that some programs give to every element."""
    xml = raw.decode(marked_encoding(raw) or "utf-8")
    if "<!DOCTYPE" in xml:
        raise Unreadable("xml-entities")
    if prefixed := re.search(r"<(\w+):(work|chart)sheet", xml[:2000]):
        xml = xml.replace(f"<{prefixed[1]}:", "<").replace(f"</{prefixed[1]}:", "</")
    first, *comments = xml.split("<!--")
    return first + "".join(comment.partition("-->")[2] for comment in comments)


def _fragment(xml: str) -> Element:
    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler = builder.data
    parser.Parse(xml, True)
    return builder.close()


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters[:4]))) - 1


def _is_struck(font: Element, path: str) -> bool:
    return any(strike.get("val", "1") in _TRUE for strike in font.iterfind(path))


def _rich_text(item: Element) -> _Cell:
    if len(item) == 1 and item[0].tag.endswith("t"):
        text, struck = item[0].text or "", False
    else:
        runs = item.findall("{*}r")
        text = "".join(part.findtext("{*}t") or "" for part in [item, *runs])
        struck = any(_is_struck(run, "{*}rPr/{*}strike") for run in runs)
    return _Cell(_ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text, struck)


def _shared_strings(xml: bytes) -> list[_Cell]:
    strings = []
    for _, element in ElementTree.iterparse(BytesIO(xml)):
        if element.tag.rpartition("}")[2] == "si":
            strings.append(_rich_text(element))
            element.clear()
    return strings


def _looks(xml: bytes) -> list[Look]:
    styles = ElementTree.fromstring(xml)
    own = {int(f.get("numFmtId", 0)): f.get("formatCode", "") for f in styles.iterfind("{*}numFmts/{*}numFmt")}
    codes = BUILT_IN | own
    struck = {str(at) for at, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font, "{*}strike")}
    return [
        replace(look_of(codes.get(int(style.get("numFmtId", 0)), "")), struck=style.get("fontId") in struck)
        for style in styles.iterfind("{*}cellXfs/{*}xf")
    ]
