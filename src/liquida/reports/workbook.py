"""A company's workbook: summary, every row of detail, parameters, findings, and what each column means."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice
from pathlib import Path
from typing import Any

from liquida.reports.content import Content
from liquida.reports.excel import Book, new_book
from liquida.reports.sheet_rows import SheetColumn
from liquida.reports.tables import BATCH_ROWS, Heading, Rows

_BATCHES_A_SHEET = 1_000_000 // BATCH_ROWS


def write_workbook(content: Content, path: Path) -> None:
    words = content.style.words
    with new_book(path) as book:
        _summary(book, content)
        described = [(words["summary"], line.heading) for line in content.own.values()]
        for title, table in _details(content):
            name = _detail(book, title, table)
            described += [(name, heading) for heading in table.headings]
        parameters = [
            (each.label, each.name, Decimal(each.exact) if each.exact else each.value, each.source)
            for each in content.scalars + content.legal_rows
        ]
        _listing(book, content, "parameters", {"parameter": 50, "key": 34, "value": 40, "source": 80}, parameters)
        findings = [(caution.rule, caution.place, caution.message) for caution in content.cautions]
        _listing(book, content, "findings", {"rule": 30, "where": 34, "message": 120}, findings)
        columns = [(sheet, h.title, h.name, h.formula, h.article) for sheet, h in described]
        _listing(
            book, content, "columns", {"table": 28, "column": 44, "name": 30, "formula": 100, "article": 36}, columns
        )
        for sheet in book.workbook.worksheets() if content.cover.marks else ():
            sheet.set_header("&C" + " · ".join(content.cover.marks))


def _summary(book: Book, content: Content) -> None:
    words, cover = content.style.words, content.cover
    sheet, bold = book.sheet(words["summary"]), book.format(bold=True)
    for at, width in enumerate((60, 26, 70)):
        sheet.set_column(at, at, width)
    sheet.write_string(0, 0, cover.title, book.format(bold=True, font_size=14, font_color="#1F4E79"))
    sheet.write_string(1, 0, " · ".join(cover.marks), book.format(bold=True, font_color="#A53428"))
    sheet.freeze_panes(2, 0)
    facts = {
        "company": content.company,
        "period": cover.period,
        "status": cover.status,
        "law": cover.law,
        "run": cover.run_id,
    }
    row = 2
    for key, value in facts.items():
        sheet.write_row(row := row + 1, 0, [words[key]], bold)
        sheet.write_string(row, 1, value)
    shown = {line.heading.name for line in content.terms} | {"total"}
    others = [line for name, line in content.own.items() if name not in shown]
    for title, lines in (("breakdown", [*content.terms, content.own["total"]]), ("other_figures", others)):
        if lines:
            sheet.write_row(
                row := row + 2, 0, [words[title], words["value"], words["article"]], book.format(bold=True, bottom=1)
            )
        for line in lines:
            strong = line in content.headlines
            sheet.write_string(row := row + 1, 0, line.heading.title, book.format(bold=strong))
            shape = None if line.heading.is_year(line.value) else book.number_format(line.heading.decimals, bold=strong)
            sheet.write_number(row, 1, line.value, shape)
            sheet.write_string(row, 2, line.heading.article, book.format(indent=1))
    for offset, notice in enumerate([*content.notices, words["no_legal_force"]], 2):
        sheet.write_string(row + offset, 0, notice)


def _details(content: Content) -> Iterator[tuple[str, Rows]]:
    """A sheet for each level, with its written figures and those that the report shows; and one for each section that is a list of its own."""
    regime = content.run.regime
    for name, level in regime.figures.levels.items():
        if level.item:
            shown = [
                column for section in regime.report.sections if section.level == name for column in section.columns
            ]
            describing = [level.item, *(column for column in shown if column not in level.figures)]
            figures = [key for key, figure in level.figures.items() if key in shown or not figure.working]
            table = content.tables.fetch(content.company, name, None, list(dict.fromkeys([*describing, *figures])))
            if figures and table.rows:
                yield level.label.to(content.style.language), table
    yield from (
        (part.title, part.table)
        for part in content.parts
        if part.table.rows and (part.declared.table or part.declared.empty)
    )


def _detail(book: Book, title: str, table: Rows) -> str:
    """Goes on in further sheets when one is full. Returns the name of the first."""
    headings, names = table.headings, []
    longest = [
        max(len(h.values.get(row[at] or "", row[at] or "")) for row in table.rows) for at, h in enumerate(headings)
    ]
    widths = [
        min(max(length * (1.4 if h.numeric else 1.15) + 3, 17), 48) for h, length in zip(headings, longest, strict=True)
    ]
    columns, batches = [_column(book, h, table.rows[0][at]) for at, h in enumerate(headings)], table.batches()
    for start in range(0, table.count, _BATCHES_A_SHEET * BATCH_ROWS):
        count = min(table.count - start, _BATCHES_A_SHEET * BATCH_ROWS)
        sheet = book.table(title, [h.title for h in headings], widths, count, [column.format for column in columns])
        book.fill(sheet, columns, count, islice(batches, _BATCHES_A_SHEET))
        names.append(str(sheet.name))
    return names[0]


def _column(book: Book, heading: Heading, first: str | None) -> SheetColumn:
    if heading.is_year(first):
        return SheetColumn("number", book.format(num_format="0"))
    if heading.numeric:
        return SheetColumn("number", book.number_format(heading.decimals))
    if heading.kind == "date":
        return SheetColumn("date", book.format(num_format="dd/mm/yyyy"))
    return SheetColumn("text", wording=heading.values)


def _listing(book: Book, content: Content, title: str, widths: dict[str, int], rows: Sequence[Sequence[Any]]) -> None:
    words = content.style.words
    sheet = book.table(words[title], [words[key] for key in widths], list(widths.values()), len(rows))
    for row, cells in enumerate(rows, 1):
        for at, cell in enumerate(cells):
            (sheet.write_string if isinstance(cell, str) else sheet.write_number)(row, at, cell)
