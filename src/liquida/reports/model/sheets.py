"""Writes a model's tabs: a row for each item or, on a single sheet, for each figure."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from liquida.reports.excel import Book
from liquida.reports.model.cells import Column, write_columns, write_first
from liquida.reports.model.content import Content
from liquida.reports.model.functions import FUNCTIONS, in_cell, is_number
from liquida.reports.model.spelling import HEADER_ROWS, VALUE_COLUMN, Spelling
from liquida.reports.model.tabs import Tab
from liquida.reports.model.wording import Caption

LOOKS: dict[str, dict[str, Any]] = {
    "key": {},
    "input": {"bg_color": "#FFF8DC", "font_color": "#0000C8"},
    "given": {"bg_color": "#E4E7EB"},
    "formula": {},
    "check": {"bg_color": "#E6F1E6"},
}
HEADER = {"bold": True, "bg_color": "#1F4E79", "font_color": "#FFFFFF", "text_wrap": True, "valign": "top"}
ALERT = {"bold": True, "font_color": "#A53428"}
MONEY = "#,##0.00"
_SMALL = {"font_size": 8, "font_color": "#3C4654", "text_wrap": True, "valign": "top", "bg_color": "#EEF2F7"}
_WIDTHS = (14, 60)


@dataclass
class SheetWriter:
    book: Book
    content: Content
    spelling: Spelling

    def write(self, tab: Tab, sheet: Any) -> None:
        (self._downwards if tab.declared.single else self._across)(tab, sheet)

    def flag_differences(self, sheet: Any, first_row: int, last_row: int, column: int) -> None:
        rule = {"type": "cell", "criteria": "!=", "value": 0, "format": self.book.format(**ALERT)}
        sheet.conditional_format(first_row, column, last_row, column, rule)

    def _across(self, tab: Tab, sheet: Any) -> None:
        words, columns = self.content.words, [self._column(tab, name) for name in tab.columns]
        for name in tab.declared.checked:
            columns += self._check(tab, columns[tab.columns.index(name)], len(columns))
            self.flag_differences(sheet, HEADER_ROWS, HEADER_ROWS + len(tab.rows) - 1, len(columns) - 1)
        for at, column in enumerate(columns):
            sheet.set_column(at, at, _width(column))
        headers = [
            (64, HEADER, [column.caption.title for column in columns]),
            (36, _SMALL, [column.caption.article for column in columns]),
            (24, {**_SMALL, "bottom": 1}, [f"{words[f'role_{c.role}']}\n{c.name}" for c in columns]),
        ]
        for row, (height, look, texts) in enumerate(headers):
            sheet.set_row(row, height)
            for at, text in enumerate(texts):
                sheet.write_string(row, at, text, self.book.format(**look))
        sheet.freeze_panes(HEADER_ROWS, 1)
        sheet.repeat_rows(0, HEADER_ROWS - 1)
        sheet.repeat_columns(0)
        write_columns(self.book, sheet, columns, [self._format(column) for column in columns])

    def _downwards(self, tab: Tab, sheet: Any) -> None:
        words = self.content.words
        headers = {"concept": 62, "value": 22, "settled": 22, "difference": 13, "role": 16, "article": 48, "name": 34}
        for at, (key, width) in enumerate(headers.items()):
            sheet.set_column(at, at, width)
            sheet.write_string(0, at, words[key], self.book.format(**HEADER))
        sheet.freeze_panes(1, 0)
        sheet.fit_to_pages(1, 0)
        self.flag_differences(sheet, 1, len(tab.columns), VALUE_COLUMN + 2)
        for row, name in enumerate(tab.columns, 1):
            column = self._column(tab, name)
            sheet.write_string(row, 0, column.caption.title, self.book.format(bold=name == "total", text_wrap=True))
            write_first(sheet, row, VALUE_COLUMN, column, self._format(column))
            if column.formula and self.content.settled(tab, name) != [None]:
                for at, check in enumerate(self._check(tab, column, VALUE_COLUMN + 1, row), VALUE_COLUMN + 1):
                    write_first(sheet, row, at, check, self._format(check))
            for at, text in enumerate((words[f"role_{column.role}"], column.caption.article, name), VALUE_COLUMN + 3):
                sheet.write_string(row, at, text, self.book.format(font_size=9, font_color="#5B6573", indent=1))

    def _column(self, tab: Tab, name: str) -> Column:
        sheet, caption, values = tab.declared, self.content.caption(tab, name), self.content.values.column(tab, name)
        if name in sheet.formulas:
            formula, shape = self.spelling.formula(tab, name), self.spelling.shape(tab, name)
            return Column(name, caption, "formula", values, _shown(caption, values), formula, shape)
        if name in sheet.holders:
            values = [self.content.opened.placeholders.get(value, value) for value in values]
        if name == "source":
            values = [self.content.style.cite(value or "") for value in values]
        role = "input" if name in sheet.inputs else "given" if name in sheet.given and not sheet.named else "key"
        return Column(name, caption, role, values, _shown(caption, [row[name] for row in tab.rows]))

    def _check(self, tab: Tab, figure: Column, at: int, sheet_row: int = HEADER_ROWS) -> Iterator[Column]:
        """The settled value, for the column `at`, and beside it the model's less that."""
        words, digits = self.content.words, 2 if figure.caption.kind == "money" else 6
        settled = [in_cell(value) for value in self.content.settled(tab, figure.name)]
        yield Column(figure.name, Caption(f"{words['settled']}: {figure.caption.title}"), "check", settled, figure.number_format)  # fmt: skip
        own = xl_col_to_name(VALUE_COLUMN if tab.declared.single else tab.columns.index(figure.name))
        gaps = [FUNCTIONS["ROUND"](FUNCTIONS["N"](a) - b, digits) for a, b in zip(figure.values, settled, strict=True)]

        def difference(row: int) -> str:
            return f"ROUND(N({own}{sheet_row + row + 1})-{xl_col_to_name(at)}{sheet_row + row + 1},{digits})"

        yield Column("", Caption(words["difference"]), "check", gaps, figure.number_format, difference)

    def _format(self, column: Column) -> Any:
        return self.book.format(num_format=column.number_format, **LOOKS[column.role])


def _shown(caption: Caption, values: Sequence[Any]) -> str:
    """A column's number format."""
    kinds = set(map(type, values))
    if datetime in kinds or caption.kind == "datetime":
        return "dd/mm/yyyy hh:mm:ss"
    if date in kinds or caption.kind == "date":
        return "dd/mm/yyyy"
    if caption.kind == "money":
        return MONEY
    numbers = [number for number in map(in_cell, set(values)) if is_number(number)]
    if bool in kinds or all(number % 1 == 0 and abs(number) < 10_000 for number in numbers):
        return "General"
    return "#,##0.00" if min(abs(number) for number in numbers if number) >= 10_000 else "#,##0.00####"


def _width(column: Column) -> float:
    digits = (len(value) if isinstance(value, str) else len(f"{value:,.0f}") + 7 for value in column.values[:500])
    least = len(column.number_format) if "/" in column.number_format else len(column.caption.title) / 3.4
    return min(max(_WIDTHS[0], least + 1, max(digits) + 1), _WIDTHS[1])
