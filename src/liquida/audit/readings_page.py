"""The prices of a run's readings as one page, which needs no other file and no network."""

from collections.abc import Iterator
from decimal import Decimal
from pathlib import Path

from markupsafe import Markup

from liquida.audit.readings import TOTAL, Appraisal, Priced
from liquida.base.language import Language
from liquida.reports.charts import stacked_bars
from liquida.reports.cover import cover_of
from liquida.reports.style import Style

_MILLION = Decimal(1_000_000)


def write_readings_page(appraisal: Appraisal, path: Path, language: Language) -> None:
    regime, run = appraisal.regime, appraisal.run
    style = Style(language, regime.spec.currency, regime.report.citations)
    figures = regime.figures.levels["company"].figures
    moving = [each for each in appraisal.priced if any(each.sizes)]
    charts = [(figures[name].label.to(language), Markup(svg)) for name, svg in _charts(appraisal, style)]
    path.parent.mkdir(parents=True, exist_ok=True)
    style.page(
        "readings.html.j2",
        path,
        cover=cover_of(appraisal.recipe, run.id, style, run.findings),
        appraisal=appraisal,
        charts=charts,
        moving=[(each, _moved_figures(each)) for each in moving],
        idle=[each for each in appraisal.priced if each not in moving],
        figures=figures,
    )


def _moved_figures(priced: Priced) -> list[str]:
    return [name for name, size in zip(priced.changes, priced.sizes, strict=True) if size or name == TOTAL]


def _charts(appraisal: Appraisal, style: Style) -> Iterator[tuple[str, str]]:
    """One for the total, and one for the amount that is issued where that is another figure."""
    series = [style.words["readings_gained"], style.words["readings_lost"]]
    for figure in dict.fromkeys([TOTAL, appraisal.regime.spec.issued_figure]):
        ranked = sorted(appraisal.priced, key=lambda each: each.lost(figure) - each.gained(figure))
        bars = [
            (f"{each.id} {each.alternative.text.to(style.language)}", parts, _caption(parts, style))
            for each in ranked
            if any(parts := [each.gained(figure), each.lost(figure)])
        ]
        if bars:
            yield figure, stacked_bars(bars, series)


def _caption(parts: list[Decimal], style: Style) -> str:
    in_millions = max(map(abs, parts)) >= _MILLION
    shown = [
        "+" * (part > 0) + (style.number(part / _MILLION, 1) if in_millions else style.number(part, 0))
        for part in parts
        if part
    ]
    return f"{' / '.join(shown)} {'M' * in_millions}{style.sign}"
