"""The prices of a run's readings as one page, which needs no other file and no network."""

from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path

from liquida.audit.readings import TOTAL, Appraisal, Priced
from liquida.base.language import Language
from liquida.reports.cover import cover_of
from liquida.reports.style import Style

_DWARFS = 10
"""A bar this many times the next is drawn cut short, or no other could be seen."""
_CUT_TO = Decimal("1.25")


@dataclass(frozen=True)
class Bar:
    priced: Priced
    start: Decimal
    lost: Decimal
    gained: Decimal
    """Where it starts and its two widths, as percentages of the chart's."""
    is_cut: bool


def write_readings_page(appraisal: Appraisal, path: Path, language: Language) -> None:
    regime, run = appraisal.regime, appraisal.run
    style = Style(language, regime.spec.currency, regime.report.citations)
    charts = {name: bars(appraisal.priced, name) for name in (TOTAL, regime.spec.issued_figure)}
    path.parent.mkdir(parents=True, exist_ok=True)
    style.page(
        "readings.html.j2",
        path,
        cover=cover_of(appraisal.recipe, run.id, style, run.findings),
        appraisal=appraisal,
        charts={name: drawn for name, drawn in charts.items() if drawn},
        moving=[each for each in appraisal.priced if each.companies],
        idle=[each for each in appraisal.priced if not each.companies],
        figures=regime.figures.levels["company"].figures,
    )


def bars(priced: list[Priced], figure: str) -> list[Bar]:
    """Largest first, with decreases to the left of one axis and increases to its right."""
    ranked = sorted((each for each in priced if each.size(figure)), key=lambda each: -each.size(figure))
    if not ranked:
        return []
    sides = [(-each.lost(figure), each.gained(figure)) for each in ranked]
    is_cut = len(ranked) > 1 and ranked[0].size(figure) > _DWARFS * ranked[1].size(figure)
    if is_cut:
        shrink = _CUT_TO * ranked[1].size(figure) / ranked[0].size(figure)
        sides[0] = (sides[0][0] * shrink, sides[0][1] * shrink)
    left, right = (max(side) for side in zip(*sides, strict=True))
    scale = 100 / (left + right)
    return [
        Bar(each, (left - lost) * scale, lost * scale, gained * scale, is_cut and each is ranked[0])
        for each, (lost, gained) in zip(ranked, sides, strict=True)
    ]
