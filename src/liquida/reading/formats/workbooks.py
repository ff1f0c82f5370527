"""Workbooks: `.xlsx`, `.xls` and `.ods`."""

from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from liquida.declarations.problems import Unreadable
from liquida.reading import limits
from liquida.reading.formats.archives import open_archive
from liquida.reading.formats.cell_marks import PERCENT, Marks, sheet_marks
from liquida.reading.grid import MERGED, TYPED, Grid, Line, cell_text

ZIP_START, XLS_START = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@lru_cache(maxsize=8)
def _kind(path: Path) -> str:
    with path.open("rb") as file:
        if file.read(4) == XLS_START:
            return "xls"
    with open_archive(path, limits.DOCUMENT_BYTES, "workbook") as archive:
        return "ods" if "content.xml" in archive.namelist() else "xlsx"


@contextmanager
def _opened(path: Path) -> Iterator[CalamineWorkbook]:
    kind = _kind(path)
    try:
        with path.open("rb") as file:
            yield CalamineWorkbook.from_filelike(file)
    except CalamineError as error:
        raise Unreadable("damaged", format=kind, cause=str(error)) from None
    except BaseException as error:
        if type(error).__name__ != "PanicException":  # The reader's own crash, which is no Exception.
            raise
        raise Unreadable("damaged", format=kind, cause=str(error)) from None


def sheet_names(path: Path) -> list[str]:
    with _opened(path) as workbook:
        return list(workbook.sheet_names)


def read_sheet(path: Path, sheet: str) -> Grid:
    marks = sheet_marks(path, _kind(path), sheet)
    with _opened(path) as workbook:
        cells = workbook.get_sheet_by_name(sheet)
        values = cells.to_python(skip_empty_area=False)
        for (top, left), (bottom, _) in cells.merged_cell_ranges or ():
            marks.update({(row, left): MERGED for row in range(top + 1, min(bottom + 1, len(values)))})
    return Grid(_lines([[cell_text(value) for value in row] for row in values], marks), {"format": _kind(path)}, sheet)


def _lines(rows: list[list[str]], marks: Marks) -> Iterator[Line]:
    for (row, column), mark in sorted(marks.items()):
        exists = row < len(rows) and column < len(rows[row])
        if mark == PERCENT:
            if exists and rows[row][column].startswith(TYPED):
                rows[row][column] = f"{TYPED}{Decimal(rows[row][column][1:]).scaleb(2):f}%"
        elif mark == MERGED:
            if exists and not rows[row][column] and any(rows[row - 1][column : column + 1]):
                rows[row][column] = mark
        else:
            rows.extend([] for _ in range(row + 1 - len(rows)))
            rows[row].extend([""] * (column + 1 - len(rows[row])))
            rows[row][column] = mark
    return ((line, cells) for line, cells in enumerate(rows, 1) if any(cell not in ("", MERGED) for cell in cells))
