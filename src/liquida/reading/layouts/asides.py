"""The rows below a header that are no data: blanks, repeated titles and headers, totals and closing notes."""

import re
from collections.abc import Callable, Sequence
from typing import Literal

from liquida.base.text import fold
from liquida.declarations.problems import problem
from liquida.declarations.tables import NUMERIC_TYPES
from liquida.reading.grid import Line, shown
from liquida.reading.layouts.headers import TIMESTAMP
from liquida.reading.layouts.heading import RULE, is_date
from liquida.reading.layouts.layout import Layout, Listed
from liquida.reading.layouts.totals import closing_sum, is_totals_label, totals_label
from liquida.reading.record import Aside, FileRead, PassedOver
from liquida.reading.values.numbers import read_number

SUSPECT = r"(?i)total|\bsum(as?)?\b|^[\s\x03\x06\xa0*=_+|-]*$"
"""A row is looked at closely if one of its required cells matches this, in Python or in DuckDB."""
_CODE = re.compile(r"\S*[\d_]\S*")
_NAME = re.compile(r"\w+( \w+){0,3}")
_TEXT_KEPT = 200


def row_text(cells: Sequence[str]) -> str:
    return " | ".join(filter(None, map(shown, cells)))


class Asides:
    def __init__(self, layout: Layout, listed: Listed) -> None:
        self.layout, self.listed = layout, listed
        columns, heading = layout.table.columns, layout.heading
        required = [
            at
            for name, at in layout.positions.items()
            if name == TIMESTAMP or (name in columns and columns[name].never_blank)
        ]
        self.required = required or list(layout.positions.values())
        self.echoes = {cells[self.required[0]].strip() for _, cells in heading.rows if len(cells) > self.required[0]}
        """What a repeated header has in the first required position."""
        self.headers = [_words(cells) for _, cells in heading.rows]
        self.titles = {_without_figures(cells) for _, cells in heading.above}
        self.amounts = {name for name, column in columns.items() if column.type in NUMERIC_TYPES}

    def sort(
        self, suspects: list[Line], last_sound: Line | None, file: FileRead, rows_added: Callable[[str, list[int]], int]
    ) -> list[int]:
        """The lines to leave out, of the `suspects` and the last row besides them.

        `rows_added` tells how many rows add up to the last in a column, once some lines are left out.
        """
        dropped: list[int] = []
        passed: list[PassedOver] = []
        closing = last_sound
        for line, cells in reversed(suspects):
            is_below_data = not closing or line > closing[0]
            kind = self._kind(cells, is_below_data)
            if kind:
                dropped.append(line)
            elif is_below_data:
                closing = line, cells
            if kind and kind != "blank":
                passed.append(PassedOver(line, kind, row_text(cells)[:_TEXT_KEPT]))
        if closing and not self.layout.across:
            line, cells = closing
            if closing_sum(
                self._filled(cells), self.layout.table, self._incomplete(cells), lambda name: rows_added(name, dropped)
            ):
                dropped.append(line)
                passed.append(PassedOver(line, "totals", row_text(cells)[:_TEXT_KEPT]))
        _report(sorted(passed), file)
        return dropped

    def _kind(self, cells: list[str], is_below_data: bool) -> Aside | Literal["blank"] | None:
        texts = list(filter(None, map(shown, cells)))
        if not any(cell.strip("\x03\x06 \xa0\t") for cell in cells) or RULE.fullmatch("".join(texts)):
            return "blank"
        if _words(cells) in self.headers:
            return "header"
        incomplete, filled = self._incomplete(cells), self._filled(cells)
        if incomplete and _without_figures(cells) in self.titles:
            return "title"
        if totals_label(filled, self.layout.table, incomplete, self.amounts):
            return "totals"
        has_data = any(cells[at].strip("\x03\x06 \xa0\t") for at in self._read_positions() if at < len(cells))
        is_text = len(texts) == 1 and incomplete and is_below_data and self._is_note(texts[0], filled)
        return "note" if is_text or not (has_data or self._is_shifted(cells)) else None

    def _read_positions(self) -> list[int]:
        return [*self.layout.positions.values(), *(self.layout.across.labels if self.layout.across else ())]

    def _is_shifted(self, cells: list[str]) -> bool:
        """Several cells beyond the columns that are read may be a row of data that has slipped."""
        return sum(1 for cell in cells[max(self._read_positions()) + 1 :] if shown(cell)) >= max(2, len(self.required))

    def _incomplete(self, cells: list[str]) -> bool:
        return not all(at < len(cells) and shown(cells[at]) for at in self.required)

    def _filled(self, cells: list[str]) -> dict[str, str]:
        fields = {at: name for name, at in self.layout.positions.items()}
        texts = ((at, text) for at, cell in enumerate(cells) if (text := shown(cell)))
        return {fields.get(at, str(at)): text for at, text in texts if at in fields or is_totals_label(text)}

    def _is_note(self, text: str, filled: dict[str, str]) -> bool:
        """A lone code, or the start of one, is a row that has lost its other cells."""
        if read_number(text) or is_date(text) or _CODE.fullmatch(text) or text.startswith("#") and " " not in text:
            return False
        for name in filled.keys() & self.layout.table.columns.keys():
            column = self.layout.table.columns[name]
            codes = [*self.listed(name), *column.values, *(alias for each in column.values.values() for alias in each)]
            is_name = column.folded and _NAME.fullmatch(text)
            if is_name or any(fold(code).startswith(fold(text)) for code in codes if fold(text)):
                return False
        return True


def _words(cells: Sequence[str]) -> dict[int, str]:
    return {at: text.casefold() for at, cell in enumerate(cells) if (text := shown(cell))}


def _without_figures(cells: Sequence[str]) -> str:
    """A page's title, whatever its number and the time at which it was printed."""
    text = re.sub(r"[\d\s]+", " ", row_text(cells)).strip()
    return text if re.search(r"[^\W\d_]{3}", text) else row_text(cells)


def _report(passed: list[PassedOver], file: FileRead) -> None:
    file.passed_over += passed
    repeats = [row for row in passed if row.kind in ("title", "header")]
    if repeats:
        file.report(problem("page-heads", line=repeats[0].line, value=repeats[0].text, count=len(repeats)))
    for row in passed:
        if row.kind in ("totals", "note"):
            file.report(problem(f"{row.kind}-row", line=row.line, value=row.text))
