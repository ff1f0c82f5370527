"""The rows of a long sheet, written as XML a column at a time. Cell by cell, xlsxwriter takes eight times as long."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import lru_cache
from html import escape
from pathlib import Path
from typing import IO, Any, Literal
from zipfile import ZIP_DEFLATED, ZipFile

from xlsxwriter.utility import xl_col_to_name

Texts = Sequence[str | None]
"""A row's exact values. Any beyond the columns are left out."""

_EPOCH, _FIRST_TRUE_DAY = datetime(1899, 12, 30), 61  # Excel counts a 29 February 1900.
_LONGEST_TEXT = 32_767
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9a-fA-F]{4}_)")
_QUICK_FROM_ROWS = 50_000


@dataclass(frozen=True)
class SheetColumn:
    kind: Literal["number", "date", "text", "xml"]
    """For `xml`, each value is all that follows a cell's address."""
    format: Any = None
    wording: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Filling:
    columns: Sequence[SheetColumn]
    rows: int
    batches: Iterable[Sequence[Texts]]
    written_rows: int = 1


def write_filled(book: IO[bytes], fillings: Mapping[int, Filling], path: Path) -> None:
    """Copies a workbook to `path`, with rows added under the header of each sheet in `fillings`."""
    parts = {f"xl/worksheets/sheet{index + 1}.xml": filling for index, filling in fillings.items()}
    level = 1 if any(filling.rows > _QUICK_FROM_ROWS for filling in fillings.values()) else 6
    with ZipFile(book) as source, ZipFile(path, "w", ZIP_DEFLATED, compresslevel=level) as target:
        for name in source.namelist():
            with target.open(name, "w") as part:  # By its name alone, a part gets a fixed date.
                if name in parts:
                    part.writelines(text.encode() for text in _sheet(source.read(name).decode(), parts[name]))
                else:
                    part.write(source.read(name))


def _sheet(empty: str, filling: Filling) -> Iterator[str]:
    head, end, tail = empty.partition("</sheetData>")
    corner = f"{xl_col_to_name(len(filling.columns) - 1)}{filling.rows + filling.written_rows}"
    yield re.sub('<dimension ref="[^"]*"', f'<dimension ref="A1:{corner}"', head, count=1)
    first = filling.written_rows + 1
    for batch in filling.batches:
        numbers = list(map(str, range(first, first := first + len(batch))))
        cells = [
            _cells(xl_col_to_name(at), column, numbers, values)
            for at, (column, values) in enumerate(zip(filling.columns, zip(*batch, strict=True), strict=False))
        ]
        openings = [f'<row r="{number}">' for number in numbers]
        yield "</row>".join(map("".join, zip(openings, *cells, strict=True))) + "</row>"
    yield end + tail


def _cells(letter: str, column: SheetColumn, numbers: Sequence[str], values: Texts) -> list[str]:
    start = f'<c r="{letter}'
    if column.kind == "xml":
        middle, end = '" ', ""
    elif column.kind == "text":
        middle, end = '" t="inlineStr"><is><t xml:space="preserve">', "</t></is></c>"
        written = {value: xml_text(column.wording.get(value, value)) for value in set(values) if value}
        values = [value and written[value] for value in values]
    else:
        middle, end = f'" s="{column.format.xf_index}"><v>', "</v></c>"
        values = [value and _serial(value) for value in values] if column.kind == "date" else values
    return [f"{start}{at}{middle}{value}{end}" if value else "" for at, value in zip(numbers, values, strict=True)]


def xml_text(value: str) -> str:
    return escape(_NOT_IN_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", value[:_LONGEST_TEXT]), quote=False)


@lru_cache(maxsize=65_536)
def _serial(iso: str) -> str:
    days = (datetime.fromisoformat(iso) - _EPOCH) / timedelta(days=1)
    return f"{days - (days < _FIRST_TRUE_DAY):.16G}"
