"""What each disputed reading of the law is worth in a run."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.declarations.figures import Alternative, Reading
from liquida.declarations.regime import Regime, load_regime
from liquida.gate.checks import failures_by_rule
from liquida.gate.verdict import Verdict
from liquida.pipeline.what_ifs import WhatIfs, what_ifs_of
from liquida.store.recipe import Recipe
from liquida.store.run import Run
from liquida.store.workspace import Workspace

TOTAL = "total"
Amounts = dict[str, Decimal]
"""By company."""

_NO_ALTERNATIVE = Text("No other reading is defined.", "No hay definida otra interpretación.")
_OTHER_YEARS = Text("The question does not arise in {year}.", "La cuestión no se plantea en {year}.")
_ALREADY_TAKEN = Text("This run already takes the alternative.", "Esta ejecución ya aplica la alternativa.")
_BLOCKED = Text(
    "The gate would block it under {rule}, which expects: {expects}",
    "El control de calidad la bloquearía por la regla {rule}, que exige: {expects}",
)
_BLOCKED_TODAY = Text(
    "Today's gate blocks the inputs of run {run} under {rule}, so its readings cannot be priced. It expects: {expects}",
    "El control de calidad actual bloquea los datos de la ejecución {run} por la regla {rule}, así que no pueden valorarse "
    "sus interpretaciones. Exige: {expects}",
)
_NO_SUCH_COMPANY = Text(
    "Run {run} has no company {company!r}. It has: {known}.",
    "La ejecución {run} no tiene la empresa {company!r}. Tiene: {known}.",
)


@dataclass(frozen=True)
class Priced:
    id: str
    reading: Reading
    alternative: Alternative
    changes: dict[str, Amounts]
    """The alternative less the reading taken: of `total`, and of the regime's other headline figures."""

    def gained(self, figure: str = TOTAL) -> Decimal:
        return sum((amount for amount in self.changes[figure].values() if amount > 0), Decimal("0.00"))

    def lost(self, figure: str = TOTAL) -> Decimal:
        """Zero or negative."""
        return sum((amount for amount in self.changes[figure].values() if amount < 0), Decimal("0.00"))

    @property
    def companies(self) -> list[str]:
        """Those for which anything changes."""
        return [name for name in self.changes[TOTAL] if any(amounts[name] for amounts in self.changes.values())]

    def size(self, figure: str) -> Decimal:
        """Gains and losses alike, as they cancel out where companies pay each other."""
        return self.gained(figure) - self.lost(figure)

    @property
    def moved(self) -> list[str]:
        """The figures that change, `total` first."""
        return [figure for figure in self.changes if self.size(figure)]


@dataclass(frozen=True)
class Unpriced:
    id: str
    reading: Reading
    alternative: Alternative | None
    why: Text


@dataclass(frozen=True)
class Appraisal:
    run: Run
    recipe: Recipe
    company: str | None
    totals: Amounts
    """Under today's rules, against which the changes are measured."""
    priced: list[Priced]
    """The largest first."""
    unpriced: list[Unpriced]

    @property
    def regime(self) -> Regime:
        return load_regime(self.recipe.regime)

    @property
    def same_totals(self) -> bool:
        """False where a result has been corrected since the run was stored."""
        stored = self.run.totals
        return all(stored.get(company) == total for company, total in self.totals.items())

    def as_json(self) -> dict[str, Any]:
        readings = [
            {
                **_described(each),
                "set": dict(each.alternative.set),
                "change": _as_text(each.changes[TOTAL]),
                "other_changes": {name: _as_text(amounts) for name, amounts in each.changes.items() if name != TOTAL},
            }
            for each in self.priced
        ]
        return {
            "run_id": self.run.id,
            "currency": self.regime.spec.currency,
            "totals": _as_text(self.totals),
            "same_totals": self.same_totals,
            "readings": readings,
            "unpriced": [{**_described(each), "why": each.why.en} for each in self.unpriced],
        }


def price_readings(workspace: Workspace, run: Run) -> dict[str, Any]:
    """The JSON object of `readings`. Nothing is stored."""
    return appraise(workspace, run).as_json()


def appraise(workspace: Workspace, run: Run, company: str | None = None) -> Appraisal:
    """The same with its words in both languages. With `company`, it holds nothing of any other."""
    with what_ifs_of(workspace, run) as what_ifs:
        if (verdict := what_ifs.compute({})).blocks:
            raise LiquidaError(_BLOCKED_TODAY.fill(run=run.id, **_first_error(verdict)))
        pricing = _Pricing(what_ifs, company)
        if company is not None and not pricing.taken[TOTAL]:
            raise UsageError(_NO_SUCH_COMPANY.fill(run=run.id, company=company, known=", ".join(run.totals)))
        found = [each for item in pricing.regime.figures.readings.items() for each in pricing.of(*item)]
    priced = [each for each in found if isinstance(each, Priced)]
    priced.sort(key=lambda each: [-each.size(figure) for figure in each.changes])
    unpriced = [each for each in found if isinstance(each, Unpriced)]
    return Appraisal(run, what_ifs.recipe, company, pricing.taken[TOTAL], priced, unpriced)


class _Pricing:
    def __init__(self, what_ifs: WhatIfs, company: str | None) -> None:
        self.what_ifs, self.company = what_ifs, company
        self.regime = load_regime(what_ifs.recipe.regime)
        self.taken, self.scalars = self._headlines(), what_ifs.scalars()

    def of(self, name: str, reading: Reading) -> list[Priced | Unpriced]:
        tried = [self._try(each, reading, alternative) for each, alternative in reading.numbered(name).items()]
        return tried or [Unpriced(name, reading, None, _NO_ALTERNATIVE)]

    def _try(self, name: str, reading: Reading, alternative: Alternative) -> Priced | Unpriced:
        if why := alternative.unpriced or self._why_not_tried(alternative):
            return Unpriced(name, reading, alternative, why)
        verdict = self.what_ifs.compute(alternative.set)
        if verdict.blocks:
            return Unpriced(name, reading, alternative, _BLOCKED.fill(**_first_error(verdict)))
        changes = {figure: _less(amounts, self.taken[figure]) for figure, amounts in self._headlines().items()}
        return Priced(name, reading, alternative, changes)

    def _why_not_tried(self, alternative: Alternative) -> Text | None:
        year = self.what_ifs.recipe.year
        if alternative.years and not alternative.years[0] <= year <= alternative.years[1]:
            return _OTHER_YEARS.fill(year=year)
        return _ALREADY_TAKEN if alternative.set.items() <= self.scalars.items() else None

    def _headlines(self) -> dict[str, Amounts]:
        figures = list(dict.fromkeys([TOTAL, self.regime.spec.issued_figure, *self.regime.report.overview]))
        return {
            figure: {company: amount for company, amount in amounts.items() if self.company in (None, company)}
            for figure, amounts in self.what_ifs.by_company(figures).items()
        }


def _less(after: Amounts, before: Amounts) -> Amounts:
    zero = Decimal("0.00")
    return {company: after.get(company, zero) - before.get(company, zero) for company in sorted({*after, *before})}


def _first_error(verdict: Verdict) -> dict[str, object]:
    """The rule and not its message, which could quote another company's rows."""
    check = failures_by_rule(verdict.checks)[0][0]
    return {"rule": check.rule, "expects": check.expects}


def _described(each: Priced | Unpriced) -> dict[str, str | None]:
    return {
        "id": each.id,
        "question": each.reading.question.en,
        "article": each.reading.article,
        "taken": each.reading.text.en,
        "alternative": each.alternative.text.en if each.alternative else None,
    }


def _as_text(amounts: Mapping[str, Decimal]) -> dict[str, str]:
    return {company: f"{amount:f}" for company, amount in amounts.items()}
