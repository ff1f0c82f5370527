"""Writing workbooks whose bytes depend only on their content, and whose text is never a formula."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.exceptions import FileCreateError

from liquida.reports.sheet_rows import Filling, SheetColumn, Texts, write_filled

_CREATED = datetime(2000, 1, 1)
_NAME_LENGTH = 31
_HEADER = {"bold": True, "bg_color": "#1F4E79", "font_color": "#FFFFFF", "text_wrap": True, "valign": "vcenter"}


def sheet_name(title: str) -> str:
    return " ".join(re.sub(r"[\[\]:*?/\\']", " ", title).split())[:_NAME_LENGTH].strip()


class Book:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.fillings: dict[int, Filling] = {}
        self._formats: dict[str, Any] = {}

    def format(self, **properties: Any) -> Any:
        key = repr(properties)
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(properties)
        return self._formats[key]

    def number_format(self, decimals: int, **properties: Any) -> Any:
        return self.format(num_format="#,##0" + ("." + "0" * decimals if decimals else ""), **properties)

    def sheet(self, title: str) -> Any:
        name = sheet_name(title)
        taken = [sheet.name.lower() for sheet in self.workbook.worksheets()]
        return self.workbook.add_worksheet(
            f"{name[: _NAME_LENGTH - 3]} {len(taken)}" if name.lower() in taken else name
        )

    def table(
        self, title: str, headers: Sequence[str], widths: Sequence[float], rows: int, formats: Sequence[Any] = ()
    ) -> Any:
        """A sheet with a frozen header and filters, to be filled from its second row."""
        sheet = self.sheet(title)
        sheet.set_row(0, 32)
        for at, (header, width) in enumerate(zip(headers, widths, strict=True)):
            sheet.set_column(at, at, width, formats[at] if formats else None)
            sheet.write_string(0, at, header, self.format(**_HEADER))
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, max(rows, 1), len(headers) - 1)
        return sheet

    def fill(
        self,
        sheet: Any,
        columns: Sequence[SheetColumn],
        rows: int,
        batches: Iterable[Sequence[Texts]],
        written_rows: int = 1,
    ) -> None:
        """Fills a `table` that was given the columns' formats. The batches are taken as the book is closed."""
        self.fillings[sheet.index] = Filling(columns, rows, batches, written_rows)


@contextmanager
def new_book(path: Path, scratch: Path | None = None) -> Iterator[Book]:
    """With a `scratch` folder, rows go to disk as they come, and must be written in order."""
    storage = {"constant_memory": True, "tmpdir": str(scratch)} if scratch else {"in_memory": True}
    content = io.BytesIO()
    workbook = Workbook(content, {**storage, "strings_to_formulas": False, "strings_to_urls": False})
    workbook.set_properties({"created": _CREATED})
    workbook.calc_on_load = False  # That mark tells a reader that the stored values are placeholders.
    yield (book := Book(workbook))
    try:
        workbook.close()
    except FileCreateError as error:
        raise error.args[0] from None
    if book.fillings:
        write_filled(content, book.fillings, path)
    else:
        path.write_bytes(content.getvalue())
