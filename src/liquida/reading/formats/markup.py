"""XML with one element a row, and its fields as children or attributes."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import Element
from xml.sax import SAXParseException
from xml.sax.handler import ContentHandler
from xml.sax.xmlreader import AttributesImpl, Locator

from defusedxml import DefusedXmlException, sax

from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.grid import Grid, Names


@dataclass(eq=False)
class _Element:
    tag: str
    line: int
    depth: int
    parent: "_Element | None"
    fields: list[tuple[str, str]]
    text: list[str] = field(default_factory=list)
    has_children: bool = False
    holds_text: bool = False

    def ancestors(self) -> Iterator["_Element"]:
        element = self
        while element.parent:
            yield (element := element.parent)


class _Collector(ContentHandler):
    """Keeps every element that has fields: attributes, or children that hold only text."""

    def __init__(self) -> None:
        self.open: list[_Element] = []
        self.records: list[_Element] = []

    def setDocumentLocator(self, locator: Locator) -> None:
        self.locator = locator

    def startElement(self, name: str, attrs: AttributesImpl) -> None:
        line = self.locator.getLineNumber() or 0
        if len(self.open) >= limits.XML_DEPTH:
            raise Unreadable("xml-depth", limit=limits.XML_DEPTH, line=line)
        if self.open:
            self.open[-1].has_children = True
        fields = [(local(key), value) for key, value in attrs.items() if not key.startswith(("xmlns", "xsi:", "xml:"))]
        self.open.append(_Element(local(name), line, len(self.open), self.open[-1] if self.open else None, fields))

    def characters(self, content: str) -> None:
        self.open[-1].text.append(content)

    def endElement(self, name: str) -> None:
        element = self.open.pop()
        text = "".join(element.text)
        element.text.clear()
        if not element.has_children and (self.open or text.strip()):
            holder = element.parent or element
            holder.fields.append((element.tag, text))
            holder.holds_text |= bool(text.strip())
        if element.fields:
            self.records.append(element)


def local(name: str) -> str:
    """A name without its prefix or namespace."""
    return name.rpartition("}")[2].rpartition(":")[2]


def attributes(element: Element) -> dict[str, str]:
    return {local(name): value for name, value in element.items()}


def read_xml(path: Path, headers: Names, columns: list[str]) -> Grid:
    collector = _Collector()
    try:
        with path.open("rb") as file:
            sax.parse(file, collector)
    except DefusedXmlException:
        raise Unreadable("xml-entities") from None
    except SAXParseException as error:
        raise Unreadable("damaged", format="XML", cause=error.getMessage(), line=error.getLineNumber()) from None
    except (ValueError, LookupError) as error:  # The declared encoding is not one that can be read.
        raise Unreadable("damaged", format="XML", cause=str(error), line=1) from None
    records = _rows(collector.records, headers)
    _add_stray_fields(records, collector.records, headers)
    names = list(dict.fromkeys(name for record in records for name, _ in record.fields))
    if len(names) > limits.COLUMNS:
        raise Unreadable("column-count", limit=limits.COLUMNS)
    lines = [(records[0].line, names) if records else (1, columns)]
    for record in records:
        cells = dict(record.fields)
        if len(cells) < len(record.fields):
            twice = Counter(name for name, _ in record.fields).most_common(1)[0][0]
            raise Unreadable("two-columns", line=record.line, column=twice, value=f"'{twice}', '{twice}'")
        lines.append((record.line, [cells.get(name, "") for name in names]))
    return Grid(iter(lines), {"format": "xml", **({"row": records[0].tag} if records else {})})


def _rows(records: list[_Element], headers: Names) -> list[_Element]:
    """Elements like the one that names the most columns; and, so that none is lost, others that name two or more."""
    shapes = {(record.tag, tuple(name for name, _ in record.fields)) for record in records}
    scores = {shape: headers.score(shape[1]) for shape in shapes}

    def score(record: _Element) -> int:
        return scores[record.tag, tuple(name for name, _ in record.fields)]

    def may_be_a_row(record: _Element) -> bool:
        """A root with no data of its own is a list, perhaps an empty one."""
        return bool(record.parent) or score(record) > 1 or record.holds_text

    best = max(filter(may_be_a_row, records), key=score, default=None)
    return [r for r in records if best and r.depth >= best.depth and (r.tag == best.tag or score(r) > 1)]


def _add_stray_fields(rows: list[_Element], records: list[_Element], headers: Names) -> None:
    """Fields nested inside a row, and columns set on a group of rows, become unknown columns, and so give a warning."""
    is_row = set(rows)
    strays: dict[_Element, dict[str, str]] = {row: {} for row in rows}
    for record in records:
        if record not in is_row and (row := next((each for each in record.ancestors() if each in is_row), None)):
            strays[row].update({f"{record.tag}: {name} (nested)": text for name, text in record.fields})

    column = cache(headers.column)

    @cache
    def columns_of(element: _Element) -> dict[str | None, tuple[str, str]]:
        return {column(name): (name, text) for name, text in element.fields if column(name) and text.strip()}

    for row in rows:
        for group in row.ancestors():
            for name, text in (found for key, found in columns_of(group).items() if key not in columns_of(row)):
                strays[row][f"{group.tag}: {name} (outside the row)"] = text
    for row, fields in strays.items():
        row.fields += fields.items()
