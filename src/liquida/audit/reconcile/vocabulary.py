"""What people, and our own reports, call a run's companies, items and figures."""

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from liquida.base.text import fold, without_apostrophe
from liquida.declarations.regime import Regime, load_regime
from liquida.reports.model.stored import open_company
from liquida.reports.style import Style
from liquida.store.run import FigureKey, Run, definitions_of, figure_values, manifest_of

LANGUAGES = ("en", "es")


@dataclass(frozen=True)
class Stated:
    """A figure as a file gives it."""

    company: str | None
    item: str
    name: str
    value: Decimal
    line: int
    sheet: str | None = None


@dataclass
class Vocabulary:
    run: Run
    _behind_placeholders: dict[str, dict[str, str]] = field(default_factory=dict)

    @property
    def regime(self) -> Regime:
        return load_regime(manifest_of(self.run)["regime"])

    @cached_property
    def ours(self) -> dict[FigureKey, Decimal]:
        return figure_values(self.run)

    @cached_property
    def levels(self) -> dict[str, Any]:
        """As the run defined them."""
        return dict(definitions_of(self.run)["levels"])

    @cached_property
    def styles(self) -> list[Style]:
        return [Style(language, self.regime.spec.currency) for language in LANGUAGES]

    @cached_property
    def holders(self) -> dict[str, set[str]]:
        """The companies that have figures of each item. The empty item is a company itself."""
        holders: dict[str, set[str]] = {}
        for company, item, _ in self.ours:
            holders.setdefault(item, set()).add(company)
        return holders

    def headings(self, level: str) -> dict[str, list[str]]:
        """Each written figure's labels, with its unit as in a report and without."""
        return {
            name: [
                heading
                for style, label in zip(self.styles, figure["label"], strict=True)
                for heading in (f"{label} ({style.unit(figure['unit'], money=figure['kind'] == 'money')})", label)
            ]
            for name, figure in self.levels[level]["figures"].items()
            if not figure["working"]
        }

    def item_headings(self, level: str) -> list[str]:
        item = self.levels[level]["item"]
        reported = self.regime.report.columns.get(item)
        return [item, *self.levels[level]["label"], *(reported.label if reported else ())] if item else []

    def key(self, stated: Stated) -> FigureKey | None:
        """None where the file names no company, and several could be meant."""
        company = stated.company and self._as_in_run(stated.company, self.holders[""])
        item = self._item(stated.item, company)
        if not company:
            candidates = self.holders.get(item) or self.holders[""]
            if len(candidates) > 1:
                return None
            (company,) = candidates
        named = [name for name in self._names.get(fold(stated.name), ()) if (company, item, name) in self.ours]
        return company, item, named[0] if len(named) == 1 else stated.name

    @cached_property
    def _names(self) -> dict[str, set[str]]:
        names: dict[str, set[str]] = {}
        for level in self.levels:
            for name, headings in self.headings(level).items():
                for heading in (name, *headings):
                    names.setdefault(fold(heading), set()).add(name)
        return names

    @cached_property
    def _worded_items(self) -> dict[str, str]:
        columns = (self.regime.report.columns.get(level["item"]) for level in self.levels.values())
        return {text: item for column in columns if column for item, texts in column.values.items() for text in texts}

    def _item(self, text: str, company: str | None) -> str:
        item = self._as_in_run(text, self.holders)
        if item in self.holders:
            return item
        if "other-" in item and company in self.run.totals:  # A company's pack has others under placeholders.
            if company not in self._behind_placeholders:
                with open_company(self.run, company) as opened:
                    self._behind_placeholders[company] = {alias: name for name, alias in opened.placeholders.items()}
            return self._behind_placeholders[company].get(item, item)
        return self._worded_items.get(item, item)

    @staticmethod
    def _as_in_run(text: str, known: Any) -> str:
        return text if text in known else without_apostrophe(text)
