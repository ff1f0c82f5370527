"""The official cases that ship with the package, and our figures beside the BOE's."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from liquida.base.catalogues import load_yaml
from liquida.base.language import Language, Text
from liquida.declarations.figures import Figure
from liquida.declarations.published import PublishedCase
from liquida.declarations.regime import Regime
from liquida.pipeline.request import Request
from liquida.regimes.samples import read_csv
from liquida.store.run import Run, figure_values, unless_blocked


@dataclass(frozen=True)
class Compared:
    item: str
    title: str
    name: str
    printed: Decimal
    ours: Decimal
    tolerance: Decimal
    why_missed: Text | None

    @property
    def gap(self) -> Decimal:
        return self.ours - self.printed

    @property
    def within(self) -> bool:
        return abs(self.gap) <= self.tolerance


@dataclass(frozen=True)
class OfficialCase:
    regime: Regime

    @property
    def folder(self) -> Path:
        return self.regime.folder / "published"

    @cached_property
    def declared(self) -> PublishedCase:
        return PublishedCase(**load_yaml(self.folder / "case.yaml"))

    def request(self, language: Language) -> Request:
        return Request(self.regime.name, self.declared.year, None, self.folder / "inputs", language)

    def figure(self, name: str) -> Figure:
        levels = self.regime.figures.levels.values()
        return next(level.figures[name] for level in levels if level.item and name in level.figures)

    def compare(self, run: Run) -> "Comparison":
        ours = figure_values(unless_blocked(run))
        reasons = {item: miss.why for miss in self.declared.missed for item in miss.items}
        figures = [
            Compared(
                row["item"],
                row["title"],
                row["name"],
                Decimal(row["value"]),
                ours[row["company"], row["item"], row["name"]],
                Decimal(row["tolerance"]),
                reasons.get(row["item"]),
            )
            for row in read_csv(self.folder / "figures.csv")
        ]
        return Comparison(self, run, figures)


@dataclass(frozen=True)
class Comparison:
    """It holds only figures that the BOE printed. The run's others, totals included, rest on filler."""

    case: OfficialCase
    run: Run
    figures: list[Compared]

    @property
    def missed(self) -> list[Compared]:
        return [each for each in self.figures if not each.within]

    @property
    def within(self) -> int:
        return len(self.figures) - len(self.missed)

    @property
    def by_name(self) -> dict[str, list[Compared]]:
        names = dict.fromkeys(each.name for each in self.figures)
        return {name: [each for each in self.figures if each.name == name] for name in names}

    def decimals(self, name: str) -> int:
        """One more where a tolerance is finer than a cent."""
        return 3 if any(each.tolerance % Decimal("0.01") for each in self.by_name[name]) else 2

    def as_json(self) -> dict[str, Any]:
        keys = ("item", "name", "printed", "ours", "gap", "tolerance", "within")
        return {
            "regime": self.case.regime.name,
            "year": self.case.declared.year,
            "run_id": self.run.id,
            "source": self.case.declared.source.en,
            "compared": len(self.figures),
            "within": self.within,
            "figures": [{key: getattr(each, key) for key in keys} for each in self.figures],
        }


def official_cases(regimes: list[Regime]) -> list[OfficialCase]:
    return [case for case in map(OfficialCase, regimes) if case.folder.is_dir()]
