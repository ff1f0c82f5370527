"""All that a company's model holds, before it is written."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

import duckdb

from liquida.base.catalogues import catalogue
from liquida.base.database import identifier
from liquida.declarations.model import Sheet
from liquida.reports.cover import Cover, cover_of
from liquida.reports.model.evaluation import Values
from liquida.reports.model.scalars import scalars_tab
from liquida.reports.model.stored import TOO_OLD, CompanyRun, NotReproduced
from liquida.reports.model.tabs import Tab, Tabs
from liquida.reports.model.wording import WORDS, Caption, caption_of
from liquida.reports.style import Style

SCALARS = "scalars"


@dataclass
class Content:
    opened: CompanyRun
    style: Style
    tabs: Tabs

    @classmethod
    def of(cls, opened: CompanyRun, language: str) -> "Content":
        regime = opened.regime
        style = Style(language, regime.spec.currency, regime.report.citations)
        try:
            tabs = {name: _tab(opened, sheet) for name, sheet in opened.model.sheets.items()}
        except (duckdb.BinderException, duckdb.CatalogException) as lacking:
            raise NotReproduced(TOO_OLD.fill(run=opened.run.id)) from lacking
        return cls(opened, style, Tabs({SCALARS: scalars_tab(opened, tabs, style), **tabs}))

    @cached_property
    def values(self) -> Values:
        return Values(self.tabs)

    @cached_property
    def cover(self) -> Cover:
        run = self.opened.run
        return cover_of(self.opened.recipe, run.id, self.style, run.findings)

    @cached_property
    def words(self) -> dict[str, str]:
        return {**self.style.words, **{key: text.to(self.style.language) for key, text in catalogue(WORDS).items()}}

    @property
    def total(self) -> Decimal:
        return Decimal(f"{self.values.of(self.tabs.cells['total']):.2f}")

    @property
    def not_followed(self) -> list[str]:
        return [row["name"] for row in self.tabs.by_name[SCALARS].rows if not row["is_followed"]]

    def caption(self, tab: Tab, column: str) -> Caption:
        return caption_of(self.opened.regime, tab.declared, column, self.style)

    def settled(self, tab: Tab, figure: str) -> list[Decimal | None]:
        """What the run has for each row of the tab, if it has that figure."""
        level = self.opened.regime.figures.levels.get(tab.declared.level or "")
        if not level or figure not in level.figures or figure not in self.opened.connection.table(level.table).columns:
            return [None] * len(tab.rows)
        item = identifier(level.item) if level.item else "NULL"
        query = f"SELECT {item} AS item, {identifier(figure)} AS value FROM {level.table}"
        query += "" if tab.declared.whole_items else " WHERE company = $company"
        found = {row["item"]: row["value"] for row in self.opened.select(query)}
        return [found.get(row.get(level.item or "")) for row in tab.rows]


def _tab(opened: CompanyRun, sheet: Sheet) -> Tab:
    return Tab(sheet, opened.select(sheet.rows) if not sheet.only_with or opened.has_table(sheet.only_with) else [])
