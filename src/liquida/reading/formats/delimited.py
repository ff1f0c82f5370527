"""CSV and TXT files."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from liquida.base.database import column_struct, file_argument
from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.formats.encoding import Decoded
from liquida.reading.grid import Bulk, Grid, Line
from liquida.reading.layouts.headers import SEARCHED_ROWS, Headers

SEPARATORS = (",", ";", "\t", "|")
_SEP_LINE = re.compile(r'"?sep=(.)"?[;,\s]*', re.IGNORECASE)
_BULK_BYTES = 500_000


def read_delimited(text: Decoded, headers: Headers) -> Grid:
    with text.path.open(encoding="utf-8-sig", newline="") as file:
        head = list(islice(file, SEARCHED_ROWS))
    declared = _SEP_LINE.fullmatch(head[0].rstrip("\r\n")) if head else None
    separator = declared[1] if declared else max(SEPARATORS, key=lambda candidate: _fit(head, candidate, headers))

    def bulk(header: Line) -> Bulk:
        cells = {f"c{index}": "VARCHAR" for index in range(len(header[1]))}
        query = f"""SELECT {header[0]} + row_number() OVER () AS _line, *
            FROM read_csv(?, columns = {column_struct(cells)}, delim = ?, skip = {header[0]}, header = false,
                auto_detect = false, quote = '"', escape = '"', strict_mode = true, hive_partitioning = false)"""
        return Bulk(query, [file_argument(text.path), separator], text.lines - header[0])

    form = {"format": "csv", "encoding": text.encoding, "separator": "tab" if separator == "\t" else separator}
    large = text.path.stat().st_size > _BULK_BYTES
    return Grid(_lines(text, separator), form, separator=separator, bulk=bulk if large else None)


def _fit(head: list[str], separator: str, headers: Headers) -> tuple[int, int]:
    try:
        found = list(csv.reader(io.StringIO("".join(head), newline=""), delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return 0, 0
    return max(((headers.score(cells), len(cells)) for cells in found), default=(0, 0))


def _lines(text: Decoded, separator: str) -> Iterator[Line]:
    """Rows with the line on which they start; a quoted field may span several."""
    with text.path.open(encoding="utf-8-sig", newline="") as file:
        last = ""
        # Spaces after a closing quote are padding, and a lone Ctrl-Z is how DOS ends a file.
        padding = re.compile(rf'(?<=[^"{re.escape(separator)}]") +(?=[{re.escape(separator)}\r\n]|$)|\x1a$')
        physical = ((last := padding.sub("", line) if '" ' in line or "\x1a" in line else line) for line in file)
        reader = csv.reader(physical, delimiter=separator, strict=True, skipinitialspace=True)
        start, widths = 1, set[int]()
        try:
            for cells in reader:
                if any(cells) and not last.endswith(("\n", "\r")) and len(widths) == 1 and len(cells) < max(widths):
                    raise Unreadable("cut-short", line=start, found=len(cells), wanted=max(widths))
                if len(cells) > 1:
                    widths.add(len(cells))
                yield start, cells
                start = reader.line_num + 1
        except csv.Error as error:
            if "field limit" in str(error) and reader.line_num == start:
                raise Unreadable("cell-length", line=start, limit=limits.CELL_CHARACTERS) from None
            raise Unreadable("bad-quotes", line=start, cause=str(error)) from None
