"""XML Spreadsheet 2003, which many applications export under the name `.xls`."""

from dataclasses import replace
from datetime import datetime, timedelta
from xml.etree.ElementTree import Element

from defusedxml import ElementTree

from liquida.reading import limits
from liquida.reading.formats.markup import attributes
from liquida.reading.formats.number_formats import ERROR, Look, clock_text, look_of
from liquida.reading.formats.sheets import Sheet
from liquida.reading.grid import FORMULA_WITHOUT_VALUE

NAMESPACE = "urn:schemas-microsoft-com:office:spreadsheet"
_NAMED_FORMATS = {
    "Percent": "0%",
    "Euro Currency": "0 €",
    "General Date": "d/m/y h:mm",
    **dict.fromkeys(("Short Date", "Medium Date", "Long Date"), "d/m/y"),
    **dict.fromkeys(("Short Time", "Medium Time", "Long Time"), "h:mm"),
    **dict.fromkeys(("General Number", "Currency", "Fixed", "Scientific", "Yes/No", "True/False", "On/Off"), "0"),
}
_DAY_OF_TIMES = datetime(1899, 12, 31)


def read_xml_spreadsheet(content: bytes) -> dict[str, Sheet]:
    book = ElementTree.fromstring(content.lstrip())
    looks: dict[str | None, Look] = {}
    for style in book.iterfind("{*}Styles/{*}Style"):
        said = {name: value for part in [style, *style] for name, value in attributes(part).items()}
        look = looks.get(said.get("Parent"), Look())
        if "Format" in said:
            look = look_of(_NAMED_FORMATS.get(said["Format"], said["Format"]))
        looks[said.get("ID", "")] = replace(look, struck=look.struck or said.get("StrikeThrough") == "1")
    from_1904 = book.find(".//{*}Date1904") is not None
    return {
        attributes(sheet).get("Name", ""): _sheet(sheet, looks, Sheet("XML Spreadsheet 2003", from_1904))
        for sheet in book.iterfind("{*}Worksheet")
    }


def _sheet(worksheet: Element, looks: dict[str | None, Look], sheet: Sheet) -> Sheet:
    by_column: dict[int, str | None] = {}
    column = line = 0
    for said in map(attributes, worksheet.iterfind("{*}Table/{*}Column")):
        first = int(said.get("Index", column + 1))
        column = min(first + int(said.get("Span", 0)), limits.COLUMNS)
        by_column.update(dict.fromkeys(range(first, column + 1), said.get("StyleID")))
    for row in worksheet.iterfind("{*}Table/{*}Row"):
        of_row, column = attributes(row), 0
        line = int(of_row.get("Index", line + 1))
        for cell in row.iterfind("{*}Cell"):
            said = attributes(cell)
            column = max(1, int(said.get("Index", column + 1)))
            look = looks.get(said.get("StyleID") or of_row.get("StyleID") or by_column.get(column), Look())
            data = cell.find("{*}Data")
            text = FORMULA_WITHOUT_VALUE * ("Formula" in said) if data is None else _text(data, look, sheet.from_1904)
            sheet.put(line, column - 1, text)
            if text and (look.struck or of_row.get("Hidden") == "1"):
                sheet.hidden.add(line)
            down, across = int(said.get("MergeDown", 0)), int(said.get("MergeAcross", 0))
            if down or across:
                sheet.merges.append((line, column - 1, line + down, column - 1 + across))
            column += across
        line += int(of_row.get("Span", 0))
    return sheet


def _text(data: Element, look: Look, from_1904: bool) -> str:
    kind, text = attributes(data).get("Type"), "".join(data.itertext())
    if kind == "Error":
        return ERROR
    if not text.strip():
        return ""
    if kind == "Number":
        return look.cell(float(text), from_1904)
    if kind == "DateTime":
        moment = (datetime.fromisoformat(text.strip()) + timedelta(milliseconds=500)).replace(microsecond=0)
        since = moment.replace(tzinfo=None) - _DAY_OF_TIMES
        return clock_text(int(since.total_seconds())) if since.days in (0, 1) else look.dated(moment)
    return str(text == "1").lower() if kind == "Boolean" else text
