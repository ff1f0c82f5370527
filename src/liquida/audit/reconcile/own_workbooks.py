"""Figures in a company's report workbook or model, in either language, as we wrote it or as a spreadsheet saved it."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import islice
from pathlib import Path

from liquida.audit.reconcile.vocabulary import Stated, Vocabulary
from liquida.base.catalogues import catalogue
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.base.text import fold
from liquida.declarations.model import load_model
from liquida.declarations.problems import Unreadable
from liquida.reading.discovery import WORKBOOK_EXTENSIONS
from liquida.reading.formats.workbooks import read_sheet, sheet_names
from liquida.reading.grid import FORMULA_WITHOUT_VALUE, TYPED, Line, shown
from liquida.reports.excel import sheet_name
from liquida.reports.model.spelling import HEADER_ROWS
from liquida.reports.model.wording import WORDS, title_of

_NOT_CALCULATED = Text(
    "{path}, sheet {sheet}, line {line}: a formula has no stored value. Open the workbook in a spreadsheet and save it.",
    "{path}, hoja {sheet}, línea {line}: una fórmula no tiene valor guardado. Abra el libro en una hoja de cálculo y guárdelo.",
)
_NO_NUMBER = Text(
    "{path}, sheet {sheet}, line {line}: {name} is {value!r}; expected a number.",
    "{path}, hoja {sheet}, línea {line}: {name} es {value!r}; se esperaba un número.",
)


def read_own_workbook(path: Path, vocabulary: Vocabulary) -> list[Stated] | None:
    """None if it is not one of ours."""
    if path.suffix.lower() not in WORKBOOK_EXTENSIONS or not path.is_file():
        return None
    try:
        return _Workbook(path, vocabulary).read()
    except Unreadable:
        return None  # The reader of tables says what is wrong with it, or takes it for what it really is.


@dataclass
class _Workbook:
    path: Path
    vocabulary: Vocabulary
    company: str = ""

    def read(self) -> list[Stated] | None:
        titles = sheet_names(self.path)
        summary = next((title for title in titles if title in self._words("summary")), None)
        lines = list(read_sheet(self.path, summary).lines) if summary else []
        facts = {key: [cells[1] for _, cells in lines if cells[1:] and cells[0] in self._words(key)] for key in ("company", "run")}  # fmt: skip
        if not summary or not all(facts.values()):
            return None
        self.company = shown(facts["company"][0])
        is_model = lines[0][1][0].startswith(tuple(f"{word} ·" for word in catalogue(WORDS)["model"]))
        found = [*self._summary(summary, lines), *(self._model(titles) if is_model else self._report(titles))]
        once = {(stated.item, stated.name, stated.value): stated for stated in reversed(found)}
        return list(reversed(once.values()))

    def _words(self, key: str) -> list[str]:
        return [style.words[key] for style in self.vocabulary.styles]

    def _labelled(self, level: str) -> dict[str, str]:
        return {fold(text): name for name, texts in self.vocabulary.headings(level).items() for text in texts}

    def _summary(self, sheet: str, lines: list[Line]) -> Iterator[Stated]:
        """The breakdown shows each term with its sign in the total."""
        names, signs = self._labelled("company"), dict[str, int]()
        for line, (label, cell, *_) in ((line, [*cells, ""]) for line, cells in lines):
            if label in self._words("breakdown"):
                signs = {term.figure: term.sign for term in self.vocabulary.regime.figures.terms}
            elif label in self._words("other_figures"):
                signs = {}
            elif name := names.get(fold(label)):
                yield from self._stated(sheet, line, "", name, cell, signs.get(name, 1))

    def _report(self, titles: list[str]) -> Iterator[Stated]:
        for level, defined in self.vocabulary.levels.items():
            names = self._labelled(level)
            for title in (title for title in titles if defined["item"] and title in map(sheet_name, defined["label"])):
                lines = read_sheet(self.path, title).lines
                header = next(lines, (0, []))[1]
                yield from self._across(title, lines, {at: names.get(fold(text)) for at, text in enumerate(header)})

    def _model(self, titles: list[str]) -> Iterator[Stated]:
        """Only its formulas are its own figures. Their names stand under their headings, or beside them."""
        regime, formula = self.vocabulary.regime, catalogue(WORDS)["role_formula"]
        for sheet in load_model(regime).sheets.values():
            if sheet.level not in self.vocabulary.levels:
                continue
            figures = self.vocabulary.headings(sheet.level).keys() & sheet.formulas.keys()
            for title in (title for title in titles if figures and title in map(sheet_name, title_of(regime, sheet))):
                lines = read_sheet(self.path, title).lines
                if sheet.single:
                    for line, cells in lines:
                        for name in figures.intersection(cells[2:]):
                            yield from self._stated(title, line, "", name, cells[1])
                    continue
                *_, (_, header) = islice(lines, HEADER_ROWS)
                roles = [[*text.split(), "", ""] for text in header]
                named = {at: name for at, (role, name, *_) in enumerate(roles) if role in formula and name in figures}
                yield from self._across(title, lines, named)

    def _across(
        self, sheet: str, lines: Iterable[Line], names: dict[int, str | None] | dict[int, str]
    ) -> Iterator[Stated]:
        for line, cells in lines:
            for at, name in names.items():
                if name and 0 < at < len(cells) and cells[0]:
                    yield from self._stated(sheet, line, shown(cells[0]), name, cells[at])

    def _stated(self, sheet: str, line: int, item: str, name: str, cell: str, sign: int = 1) -> Iterator[Stated]:
        place = {"path": self.path, "sheet": sheet, "line": line}
        if cell.startswith(FORMULA_WITHOUT_VALUE) and name == "total":
            raise LiquidaError(_NOT_CALCULATED.fill(**place))
        if cell.startswith(TYPED):
            yield Stated(self.company, item, name, sign * Decimal(shown(cell)), line, sheet)
        elif shown(cell) and not cell.startswith(FORMULA_WITHOUT_VALUE):
            raise LiquidaError(_NO_NUMBER.fill(name=name, value=shown(cell), **place))
