"""What every page of a run says about it."""

from dataclasses import dataclass

from liquida.declarations.regime import load_regime
from liquida.reports.style import Style
from liquida.store.recipe import Recipe


@dataclass
class Cover:
    title: str
    law: str
    period: str
    status: str
    run_id: str
    marks: list[str]


def style_of(recipe: Recipe) -> Style:
    regime = load_regime(recipe.regime)
    return Style(recipe.options["lang"], regime.spec.currency, regime.report.citations)


def cover_of(recipe: Recipe, run_id: str, style: Style) -> Cover:
    spec, language = load_regime(recipe.regime).spec, style.language
    marks = [
        style.words[key]
        for key, applies in (("synthetic", recipe.synthetic), ("what_if", recipe.options["set"]))
        if applies
    ]
    status = style.words["provisional" if recipe.month else "definitive"]
    return Cover(
        spec.title.to(language), spec.law.to(language), style.period(recipe.year, recipe.month), status, run_id, marks
    )
