"""A run's assets in later years. Nothing is stored, so a forecast can never be issued."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from liquida.audit.forecast_years import Amounts, Year, Years
from liquida.base.catalogues import load_yaml
from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.declarations.forecast import Ageing
from liquida.declarations.regime import Regime, load_regime
from liquida.pipeline.replay import restored
from liquida.reports.style import Style
from liquida.store.integrity import require_intact
from liquida.store.recipe import Recipe
from liquida.store.run import DATABASE, MANIFEST, Run, manifest_of, require_figures
from liquida.store.workspace import Workspace

ZERO = Decimal("0.00")


@dataclass(frozen=True)
class Line:
    """A concept's amounts, from the run's year to the last."""

    name: str
    label: Text
    article: str
    amounts: list[Decimal]


@dataclass(frozen=True)
class Forecast:
    run: Run
    recipe: Recipe
    """The run's, with the forecast's what-ifs and its months."""
    declared: Ageing
    companies: list[str]
    years: list[Year]
    """The first is the run's own."""
    assumptions: list[Text]

    @property
    def regime(self) -> Regime:
        return load_regime(self.recipe.regime)

    def total(self, company: str | None = None) -> Line:
        """Here and below, no company means all of them."""
        return self._line("company", "total", [year.totals for year in self.years], company)

    def terms(self, company: str | None = None) -> list[Line]:
        """They add up to the total."""
        levels = {term.figure: "company" for term in self.regime.figures.terms}
        return self._lines(levels, [year.terms for year in self.years], company)

    def details(self, company: str | None = None) -> list[Line]:
        levels: dict[str, str] = {}
        for level, _, name in (path.partition(".") for path in self.declared.details):
            levels.setdefault(name, level)
        return self._lines(levels, [year.details for year in self.years], company)

    def _lines(self, levels: dict[str, str], years: list[Amounts], company: str | None) -> list[Line]:
        lines = (self._line(level, name, [year[name] for year in years], company) for name, level in levels.items())
        return [line for line in lines if any(line.amounts)]

    def _line(self, level: str, name: str, years: list[dict[str, Decimal]], company: str | None) -> Line:
        figure, chosen = self.regime.figures.levels[level].figures[name], [company] if company else self.companies
        amounts = [sum((year.get(each, ZERO) for each in chosen), ZERO) for year in years]
        return Line(name, figure.label, figure.article, amounts)

    def as_json(self) -> dict[str, Any]:
        terms = {company: self.terms(company) for company in self.companies}
        base, *later = (
            {
                "year": year.year,
                "totals": {company: year.totals.get(company, ZERO) for company in self.companies},
                "concepts": {company: {line.name: line.amounts[at] for line in terms[company]} for company in terms},
            }
            for at, year in enumerate(self.years)
        )
        about = {"run_id": self.run.id, "regime": self.recipe.regime, "month": self.recipe.month}
        assumptions = [text.en for text in self.assumptions]
        return {
            **about,
            "currency": self.regime.spec.currency,
            "base": base,
            "years": later,
            "assumptions": assumptions,
        }


def forecast(
    workspace: Workspace, run: Run, last_year: int, what_ifs: Mapping[str, str], company: str | None = None
) -> Forecast:
    """`what_ifs` apply to the later years. With `company`, the result holds nothing of any other."""
    recipe = Recipe.of(manifest_of(require_figures(run)), run.directory / MANIFEST)
    regime = load_regime(recipe.regime)
    declared = _ageing(regime, recipe.year, last_year)
    require_intact(run, workspace.store, database=True)
    recipe = replace(recipe, month=None) if declared.inputs_cover_the_year else recipe
    with restored(run.directory / DATABASE, recipe, workspace.store) as (reader, steps):
        ageing = Years(reader, steps, recipe, declared)
        years = [ageing.base, *ageing.until(last_year, what_ifs)]
        assumptions = list(_assumptions(ageing, run, what_ifs))
    companies = sorted({name for year in years for name in year.totals})
    if company is not None and company not in companies:
        raise LiquidaError(_words("forecast_no_company", run=run.id, company=repr(company), known=", ".join(companies)))
    marked = replace(recipe, options={**recipe.options, "set": {**recipe.options["set"], **what_ifs}})
    return Forecast(run, marked, declared, [company] if company else companies, years, assumptions)


def _ageing(regime: Regime, year: int, last_year: int) -> Ageing:
    path, end = regime.folder / "forecast.yaml", regime.spec.years[1]
    if not path.exists():
        raise LiquidaError(_words("forecast_ended", regime=regime.name, end=end))
    if not year < last_year <= end:
        raise UsageError(_words("forecast_bad_year", year=year, end=end, asked=last_year))
    return Ageing(**load_yaml(path))


def _assumptions(ageing: Years, run: Run, what_ifs: Mapping[str, str]) -> Iterator[Text]:
    recipe, scalars = ageing.recipe, ageing.regime.spec.scalars

    def scalar(key: str, name: str, value: str, year: int | None = None) -> Text:
        shown = Text(*(Style(language, "EUR").cell(value, scalars[name]) for language in Text._fields))
        return _words(key, label=scalars[name].about or name, name=name, value=shown, year=year)

    yield _words("forecast_law", base=recipe.year)
    if recipe.month:
        yield _words("forecast_months", month=Text(*(Style(x, "EUR").month(recipe.month) for x in Text._fields)))
    if recipe.month == manifest_of(run)["month"] and ageing.base.totals != run.totals:
        yield _words("forecast_corrected", base=recipe.year)
    yield from (each.text.fill(base=recipe.year) for each in ageing.declared.assumptions if each.text in ageing.assumed)
    for name, value in ageing.stated.items():
        if name not in what_ifs:
            year = ageing.superseded.get(name)
            yield scalar("forecast_superseded" if year else "forecast_kept", name, value, year)
    for name, (year, value) in ageing.held.items():
        if name not in what_ifs:
            yield scalar("forecast_held", name, value, year)
    for name in what_ifs:
        yield scalar("forecast_set", name, ageing.scalars()[name])


def _words(key: str, **values: object) -> Text:
    return Text(*(Style(language, "EUR").words[key] for language in Text._fields)).fill(**values)
