"""A company's settlement as a workbook of live formulas."""

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.reports.excel import new_book
from liquida.reports.model.content import Content
from liquida.reports.model.saving import own_zip
from liquida.reports.model.sheets import SheetWriter
from liquida.reports.model.spelling import HEADER_ROWS, Spelling
from liquida.reports.model.stored import TOO_OLD, NotReproduced, open_company
from liquida.reports.model.summary import write_summary
from liquida.reports.model.wording import title_of
from liquida.store.run import FORMAT, Run, manifest_of

_SHEET_ROWS, _A4 = 1_048_576, 9
_TIES = Decimal("0.05")
_UNFOLLOWED = Text(
    "Run {run} changes {names}, which the model does not follow, so it would show another total.",
    "La ejecución {run} modifica {names}, que el modelo no recoge, por lo que mostraría otro total.",
)
_TOO_MANY_ROWS = Text(
    "The model's sheet {sheet!r} would have more rows than a spreadsheet holds.",
    "La hoja {sheet!r} del modelo tendría más filas de las que admite una hoja de cálculo.",
)


@dataclass(frozen=True)
class WrittenModel:
    total: Decimal
    """What its formulas give."""
    not_followed: list[str]
    """The scalars whose change it does not follow."""


def write_model(run: Run, company: str, path: Path, language: str | None = None) -> WrittenModel:
    """In the language of the run's reports, unless another is given."""
    with open_company(run, company) as opened:
        content = Content.of(opened, opened.language(language))
        _refuse_to_mislead(content)
        with own_zip(path, "model") as partial:
            _write(content, partial)
        return WrittenModel(content.total, content.not_followed)


def _refuse_to_mislead(content: Content) -> None:
    """Any other difference from the settled total is what the check column is for."""
    opened, run = content.opened, content.opened.run
    if abs(content.total - run.totals[opened.company]) <= _TIES:
        return
    if manifest_of(run)["format"] < FORMAT:
        raise NotReproduced(TOO_OLD.fill(run=run.id))
    changed = [row["name"] for row in opened.select("FROM scalar_values WHERE overridden")]
    if unfollowed := [name for name in changed if name in content.not_followed]:
        raise NotReproduced(_UNFOLLOWED.fill(run=run.id, names=", ".join(unfollowed)))


def _write(content: Content, path: Path) -> None:
    regime, language = content.opened.regime, content.style.language
    with new_book(path) as book:
        summary = book.sheet(content.words["summary"])
        tabs = [tab for tab in content.tabs.by_name.values() if tab.rows]
        sheets = {tab: book.sheet(title_of(regime, tab.declared).to(language)) for tab in tabs}
        spelling = Spelling(content.tabs, {tab: sheet.name for tab, sheet in sheets.items()})
        writer = SheetWriter(book, content, spelling)
        write_summary(writer, summary)
        for tab, sheet in sheets.items():
            if len(tab.rows) + HEADER_ROWS > _SHEET_ROWS:
                raise LiquidaError(_TOO_MANY_ROWS.fill(sheet=sheet.name))
            writer.write(tab, sheet)
        for name, cell in content.tabs.defined_names.items():
            book.workbook.define_name(name, f"={spelling.address(cell)}")
        for sheet in book.workbook.worksheets():
            sheet.set_landscape()
            sheet.set_paper(_A4)
            sheet.set_header(f"&L&A&R{' · '.join(content.cover.marks)}")
