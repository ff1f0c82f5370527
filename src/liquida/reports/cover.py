"""What every page of a run says about it."""

from collections.abc import Iterable
from dataclasses import dataclass

from liquida.base.findings import Finding
from liquida.declarations.regime import load_regime
from liquida.gate.scalars import WHAT_IF
from liquida.reports.style import Style
from liquida.store.recipe import Recipe

OVERRIDDEN = "parameter-overridden"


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


def cover_of(recipe: Recipe, run_id: str, style: Style, findings: Iterable[Finding] = ()) -> Cover:
    """Only the run's `findings` show that its inputs override a scalar: the recipe has just their hashes."""
    spec, language = load_regime(recipe.regime).spec, style.language
    applying = {
        "synthetic": recipe.synthetic,
        "partly_filler": recipe.published,
        "what_if": recipe.options["set"],
        "law_overridden": any(not file["shipped"] for file in recipe.parameters) or _inputs_override(findings),
    }
    marks = [style.words[key] for key, applies in applying.items() if applies]
    status = style.words["calculation_on_account" if recipe.month else "calculation_of_year"]
    return Cover(
        spec.title.to(language), spec.law.to(language), style.period(recipe.year, recipe.month), status, run_id, marks
    )


def _inputs_override(findings: Iterable[Finding]) -> bool:
    """A what-if is reported under the same rule, and has a mark of its own."""
    examples = [example for finding in findings if finding.rule == OVERRIDDEN for example in finding.examples]
    return any(example["file"] != WHAT_IF for example in examples)
