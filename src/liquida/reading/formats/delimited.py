"""CSV and TXT files."""

import csv
import io
import os
import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from liquida.base.database import column_struct, file_argument, literal
from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.formats.encoding import Decoded
from liquida.reading.grid import SEARCHED_ROWS, Bulk, Grid, Line, Names

SEPARATORS = (",", ";", "\t", "|")
_SEP_LINE = re.compile(r'"?sep=(.)"?[;,\s]*', re.IGNORECASE)
_BULK_BYTES, _TAIL_BYTES = 200_000, 20_000


def read_delimited(text: Decoded, headers: Names, scratch: Path) -> Grid:
    with text.path.open(encoding="utf-8-sig", newline="") as file:
        head = list(islice(file, SEARCHED_ROWS))
    for line, cells in enumerate(head, 1):
        if max(cells.rstrip("\r\n,;\t|").count(each) for each in SEPARATORS) >= 2 * limits.COLUMNS:
            raise Unreadable("column-count", line=line, limit=limits.COLUMNS)
    declared = _SEP_LINE.fullmatch(head[0].rstrip("\r\n")) if head else None
    separator = declared[1] if declared else _separator(head, headers)

    def lines() -> Iterator[Line]:
        with text.path.open(encoding="utf-8-sig", newline="") as file:
            yield from _lines(file, separator)

    form = {"format": "csv", "encoding": text.encoding, "separator": "tab" if separator == "\t" else separator}
    padded_quotes = any(f'{separator} "' in line or '  "' in line for line in head)
    large = text.path.stat().st_size > _BULK_BYTES
    bulk = partial(_bulk, text, separator, scratch) if large and not padded_quotes else None
    return Grid(lines(), form, separator=separator, bulk=bulk)


def _bulk(text: Decoded, separator: str, scratch: Path, first_line: int, width: int) -> Iterator[Bulk]:
    """DuckDB passes over empty lines, so the second way gives it a copy in which they hold a separator."""
    if _may_be_cut_short(text.path, separator):
        return
    cells = column_struct({f"c{index}": "VARCHAR" for index in range(width + 1)})

    def from_file(path: Path, skipped: int, rows: int) -> Bulk:
        query = f"""FROM read_csv({literal(file_argument(path))}, columns = {cells}, delim = {literal(separator)},
            skip = {skipped}, header = false, auto_detect = false, quote = '"', escape = '"', null_padding = true,
            strict_mode = true, max_line_size = {limits.LINE_BYTES}, hive_partitioning = false)"""
        return Bulk(query, width + 1, rows)

    if text.lines >= first_line:
        yield from_file(text.path, first_line - 1, text.lines + 1 - first_line)
    copy, filled, count = scratch / "filled.txt", f"\n{separator}\n", 0
    with text.path.open(encoding="utf-8-sig") as file, copy.open("w", encoding="utf-8", newline="") as written:
        for _ in range(first_line - 1):
            file.readline()
        while chunk := file.read(limits.LINE_BYTES) + file.readline():
            lines = ("\n" + chunk.removesuffix("\n") + "\n").replace("\n\n", filled).replace("\n\n", filled)
            written.write(lines[1:])
            count += lines.count("\n") - 1
    yield from_file(copy, 0, count)
    copy.unlink()


def _may_be_cut_short(path: Path, separator: str) -> bool:
    with path.open("rb") as file:
        file.seek(-_TAIL_BYTES, os.SEEK_END)
        *above, last = file.read().split(b"\n")
    return b"\x1a" in last or (bool(above) and 0 < last.count(separator.encode()) < above[-1].count(separator.encode()))


def _separator(head: list[str], headers: Names) -> str:
    first, *others = [each for each in SEPARATORS if any(each in line for line in head)] or SEPARATORS[:1]
    return max(first, *others, key=lambda candidate: _fit(head, candidate, headers)) if others else first


def _fit(head: list[str], separator: str, headers: Names) -> tuple[int, int]:
    try:
        found = list(csv.reader(io.StringIO("".join(head), newline=""), delimiter=separator, skipinitialspace=True))
    except csv.Error:
        return 0, 0
    return max(((headers.score(cells[: limits.COLUMNS]), len(cells)) for cells in found), default=(0, 0))


def _lines(file: Iterable[str], separator: str) -> Iterator[Line]:
    """Rows with the line on which they start; a quoted field may span several."""
    last = ""
    # Spaces after a closing quote are padding, and a lone Ctrl-Z is how DOS ends a file.
    padding = re.compile(rf'(?<=[^"{re.escape(separator)}]") +(?=[{re.escape(separator)}\r\n]|$)|\x1a$')
    physical = ((last := padding.sub("", line) if '" ' in line or "\x1a" in line else line) for line in file)
    reader = csv.reader(physical, delimiter=separator, strict=True, skipinitialspace=True)
    start, widths = 1, set[int]()
    try:
        for cells in reader:
            if len(cells) > 1:
                if len(cells) not in widths:
                    _check_width(start, cells, widths, last.endswith(("\n", "\r")))
                widths.add(len(cells))
            yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        if "field limit" in str(error) and reader.line_num == start:
            raise Unreadable("cell-length", line=start, limit=limits.CELL_CHARACTERS) from None
        raise Unreadable("bad-quotes", line=start, cause=str(error)) from None


def _check_width(line: int, cells: list[str], widths: set[int], ended: bool) -> None:
    if len(cells) - (not cells[-1]) > limits.COLUMNS:
        raise Unreadable("column-count", line=line, limit=limits.COLUMNS)
    if any(cells) and not ended and len(widths) == 1 and len(cells) < max(widths):
        raise Unreadable("cut-short", line=line, found=len(cells), wanted=max(widths))
