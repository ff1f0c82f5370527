"""What the model's sheets and columns are called."""

from dataclasses import dataclass
from pathlib import Path

from liquida.base.catalogues import catalogue
from liquida.base.language import Text
from liquida.declarations.model import Sheet
from liquida.declarations.regime import Regime
from liquida.reports.style import Style

WORDS = Path(__file__).with_name("words")


@dataclass(frozen=True)
class Caption:
    title: str
    article: str = ""
    kind: str = "number"


def title_of(regime: Regime, sheet: Sheet) -> Text:
    return sheet.title or regime.figures.levels[sheet.level or ""].label


def caption_of(regime: Regime, sheet: Sheet, name: str, style: Style) -> Caption:
    """The sheet's own label; failing that, the figure's, the reports' or the table's."""

    def captioned(label: str, unit: str, article: str, kind: str) -> Caption:
        unit = style.unit(unit, money=kind == "money")
        return Caption(f"{label} ({unit})" if unit else label, style.cite(article), kind)

    language = style.language
    if own := sheet.labels.get(name):
        return captioned(Text(own.en, own.es).to(language), "", own.article, own.kind)
    if sheet.level and (figure := regime.figures.levels[sheet.level].figures.get(name)):
        return captioned(figure.label.to(language), figure.unit, figure.article, figure.kind)
    if name in sheet.keys and (reported := regime.report.columns.get(name)):
        return Caption(reported.label.to(language))
    if name in ("name", "source", "valid_from", "valid_to") and name not in sheet.inputs:
        return Caption(catalogue(WORDS)[name].to(language))
    column = regime.tables[regime.stored_as(sheet.table or "")].columns[name]
    spanish = column.spanish[0] if column.spanish else name
    # What follows a semicolon in a description is advice for whoever fills the column in.
    label = (column.about or Text(name, spanish)).to(language).partition(";")[0]
    return captioned(label, column.unit, "", column.type)
