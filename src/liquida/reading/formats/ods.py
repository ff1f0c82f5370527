"""OpenDocument spreadsheets."""

import re
import zipfile
from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache
from xml.etree.ElementTree import Element

from defusedxml import ElementTree

from liquida.reading import limits
from liquida.reading.formats.markup import attributes, local
from liquida.reading.formats.number_formats import ERROR, Look, clock_text, unit_among
from liquida.reading.formats.sheets import Sheet
from liquida.reading.grid import FORMULA_WITHOUT_VALUE

_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")


def read_ods(archive: zipfile.ZipFile) -> dict[str, Sheet]:
    content = ElementTree.fromstring(archive.read("content.xml"))
    shared = [ElementTree.fromstring(archive.read("styles.xml"))] if "styles.xml" in archive.namelist() else []
    looks = _Looks([*shared, content])
    from_1904 = any(attributes(e).get("date-value", "")[:4] == "1904" for e in content.iterfind(".//{*}null-date"))
    tables = content.iterfind("{*}body/{*}spreadsheet/{*}table")
    return {attributes(table).get("name", ""): _sheet(table, looks, Sheet("ods", from_1904)) for table in tables}


class _Looks:
    def __init__(self, documents: list[Element]) -> None:
        lists = [part for document in documents for part in document if local(part.tag).endswith("styles")]
        self.styles = {attributes(style).get("name"): style for part in lists for style in part}
        self.of = cache(self._of)

    def _of(self, name: str | None) -> Look:
        lineage: list[Element] = []
        while name and name in self.styles and self.styles[name] not in lineage:
            lineage.append(self.styles[name])
            name = attributes(lineage[-1]).get("parent-style-name")
        said = {k: v for style in reversed(lineage) for part in [style, *style] for k, v in attributes(part).items()}
        number_style = self.styles.get(said.get("data-style-name", ""))
        look = Look() if number_style is None else _number_look(number_style)
        return replace(look, struck=said.get("text-line-through-style", "none") != "none")


def _number_look(style: Element) -> Look:
    parts = {local(part.tag): attributes(part) for part in style}
    literal = "".join("".join(part.itertext()) for part in style if local(part.tag) in ("text", "currency-symbol"))
    thousands = len(parts.get("number", {}).get("display-factor", "1")) // 3
    return Look(unit=unit_among(literal), thousands=thousands, clock="hours" in parts)


def _sheet(table: Element, looks: _Looks, sheet: Sheet) -> Sheet:
    by_column: list[str | None] = []
    for said in map(attributes, table.iterfind(".//{*}table-column")):
        repeats = min(int(said.get("number-columns-repeated", 1)), limits.COLUMNS - len(by_column))
        by_column += [said.get("default-cell-style-name")] * repeats
    line = 1
    for row in table.iterfind(".//{*}table-row"):
        of_row, column = attributes(row), 0
        lines = range(line, line + int(of_row.get("number-rows-repeated", 1)))
        for cell in row:
            said = attributes(cell)
            columns = range(column, column + int(said.get("number-columns-repeated", 1)))
            style = said.get("style-name") or of_row.get("default-cell-style-name")
            if _text(cell, said, Look()).strip():
                sheet.count(line, columns.stop, len(lines) * len(columns) - 1)
                for at in columns:
                    look = looks.of(style or next(iter(by_column[at : at + 1]), None))
                    for each in lines:
                        sheet.put(each, at, _text(cell, said, look))
                    if look.struck or of_row.get("visibility", "visible") != "visible":
                        sheet.hidden.update(lines)
                down, across = (int(said.get(f"number-{way}-spanned", 1)) - 1 for way in ("rows", "columns"))
                if down or across:
                    sheet.merges.append((line, column, line + down, column + across))
            column = columns.stop
        line = lines.stop
    return sheet


def _text(cell: Element, said: dict[str, str], look: Look) -> str:
    kinds = {value for name, value in cell.items() if local(name) == "value-type"}
    if "error" in kinds:
        return ERROR
    if "value" in said and "string" not in kinds:
        unit = look.unit or unit_among(said.get("currency", ""))
        return Look("percentage" in kinds, unit, look.thousands).cell(float(said["value"]))
    if "date-value" in said:
        moment = datetime.fromisoformat(said["date-value"]) + timedelta(milliseconds=500)
        return look.dated(moment.replace(microsecond=0))
    if duration := _DURATION.fullmatch(said.get("time-value", "")):
        return clock_text(round(int(duration[1]) * 3600 + int(duration[2]) * 60 + float(duration[3])))
    if "formula" in said and not kinds and len(cell) == 0:
        return FORMULA_WITHOUT_VALUE
    return said.get("boolean-value") or said.get("string-value") or "\n".join(map(_words, cell.iterfind("{*}p")))


def _words(element: Element) -> str:
    spaces = min(int(attributes(element).get("c", 1)), limits.CELL_CHARACTERS) * (local(element.tag) == "s")
    return " " * spaces + (element.text or "") + "".join(_words(part) + (part.tail or "") for part in element)
