"""The model's first sheet: the total beside the settled one, and how to use the rest."""

from collections.abc import Iterator
from itertools import count
from typing import Any

from liquida.reports.model.content import SCALARS
from liquida.reports.model.functions import FUNCTIONS, in_cell
from liquida.reports.model.sheets import ALERT, HEADER, LOOKS, MONEY, SheetWriter
from liquida.reports.model.tabs import Cell

_WIDTHS = (52, 22, 22, 16, 44)
_LINE_LENGTH, _LINE_HEIGHT = 150, 15


def write_summary(writer: SheetWriter, sheet: Any) -> None:
    book, content, rows = writer.book, writer.content, count()
    words, cover = content.words, content.cover
    for at, width in enumerate(_WIDTHS):
        sheet.set_column(at, at, width)
    sheet.hide_gridlines(2)
    sheet.fit_to_pages(1, 0)
    heading = book.format(bold=True, font_size=14, font_color="#1F4E79")
    sheet.write_string(next(rows), 0, f"{words['model']} · {cover.title}", heading)
    sheet.write_string(next(rows), 0, " · ".join(cover.marks), book.format(**ALERT))
    facts = {"company": content.opened.company, "period": cover.period, "law": cover.law, "run": cover.run_id}
    for key, value in facts.items():
        sheet.write_string(row := next(rows), 0, words[key], book.format(bold=True))
        sheet.write_string(row, 1, value)
    _warnings(writer, sheet, rows)
    _breakdown(writer, sheet, rows)
    next(rows)
    for role in ("input", "given", "formula", "check"):
        sheet.write_string(row := next(rows), 0, words[f"role_{role}"], book.format(border=4, **LOOKS[role]))
        sheet.write_string(row, 1, words[f"legend_{role}"], book.format(indent=1))
    next(rows)
    notes = [text.to(content.style.language) for text in content.opened.model.given]
    if content.not_followed:
        notes.append(words["not_followed_note"].format(names=", ".join(content.not_followed)))
    for note in [*notes, words["rows_note"], words["ties_note"], words["no_legal_force"]]:
        sheet.set_row(row := next(rows), _LINE_HEIGHT * (len(note) // _LINE_LENGTH + 1) + 4)
        sheet.merge_range(row, 0, row, len(_WIDTHS) - 1, "", wrapped := book.format(text_wrap=True, valign="top"))
        sheet.write_string(row, 0, note, wrapped)


def _warnings(writer: SheetWriter, sheet: Any, rows: Iterator[int]) -> None:
    """Appears when a scalar that the model does not follow is changed."""
    content, row = writer.content, next(rows)
    scalars = content.tabs.by_name[SCALARS]
    changes = [
        f"{writer.spelling.address(Cell(scalars, 'value', at))}<>{writer.spelling.address(Cell(scalars, 'settled_value', at))}"
        for at, scalar in enumerate(scalars.rows)
        if not scalar["is_followed"]
    ]
    if changes:
        formula = f'IF(OR({",".join(changes)}),"{content.words["changed_in_vain"]}","")'
        sheet.write_formula(row, 0, formula, writer.book.format(**ALERT), "")


def _breakdown(writer: SheetWriter, sheet: Any, rows: Iterator[int]) -> None:
    """The terms carry their signs, as in a report."""
    book, content, regime = writer.book, writer.content, writer.content.opened.regime
    top = row = next(rows)
    for at, key in enumerate(("breakdown", "value", "settled", "difference", "article")):
        sheet.write_string(top, at, content.words[key], book.format(**HEADER, align="right" if 0 < at < 4 else "left"))
    headlines = dict.fromkeys(["total", regime.spec.issued_figure], 1)
    for name, sign in {**{term.figure: term.sign for term in regime.figures.terms}, **headlines}.items():
        if not (cell := content.tabs.cells.get(name)):
            continue
        (settled,), caption = content.settled(cell.tab, name), content.caption(cell.tab, name)
        value = sign * FUNCTIONS["N"](content.values.of(cell))
        if settled is None and not value:
            continue
        look = {"bold": name in headlines, "top": int(name in headlines)}
        number, check = (book.format(num_format=MONEY, **look, **LOOKS[role]) for role in ("formula", "check"))
        sheet.write_string(row := next(rows), 0, caption.title, book.format(**look))
        sheet.write_formula(row, 1, f"{'-' if sign < 0 else ''}N({writer.spelling.address(cell)})", number, value)
        sheet.write_number(row, 2, signed := sign * in_cell(settled) + 0, check)
        sheet.write_formula(row, 3, f"ROUND(B{row + 1}-C{row + 1},2)", check, FUNCTIONS["ROUND"](value - signed, 2))
        sheet.write_string(row, 4, caption.article, book.format(font_size=9, indent=1, top=look["top"]))
    writer.flag_differences(sheet, top + 1, row, 3)
