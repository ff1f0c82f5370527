"""Settles a run's tables in one year after another, in a scratch database."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal

from liquida.base.database import identifier, rows, single
from liquida.base.errors import GateBlocked, LiquidaError
from liquida.base.language import Text
from liquida.declarations.forecast import Ageing
from liquida.declarations.regime import LAW, OVERRIDES, load_regime
from liquida.engine.context import CONTEXT_TABLES, create_context
from liquida.engine.steps import Steps
from liquida.gate.verdict import Verdict
from liquida.pipeline.calculation import recalculate
from liquida.pipeline.stages import progress
from liquida.reading.reader import Reader
from liquida.store.recipe import Recipe

Amounts = dict[str, dict[str, Decimal]]
"""By figure, then by company."""
_BLOCKED = Text("{year} cannot be forecast. {faults}", "No se puede prever {year}. {faults}")


class ForecastBlocked(LiquidaError):
    """The gate found errors in a later year."""

    exit_code = GateBlocked.exit_code


@dataclass(frozen=True)
class Year:
    year: int
    totals: dict[str, Decimal]
    terms: Amounts
    """Each with its sign, so that they add up to the total."""
    details: Amounts


class Years:
    """The run's own year is computed on creation, as `base`."""

    def __init__(self, reader: Reader, steps: Steps, recipe: Recipe, declared: Ageing) -> None:
        self.reader, self.steps, self.recipe, self.declared = reader, steps, recipe, declared
        self.connection, self.regime = reader.connection, load_regime(recipe.regime)
        self._queries = {
            path.stem: path.read_text(encoding="utf-8")
            for path in sorted(self.regime.sql_folder.glob("forecast/*.sql"))
        }
        (self._given,) = rows(self.connection, "FROM given")
        self.base = self._compute(recipe)
        self.stated = self._values("SELECT name, value FROM scalar_values WHERE origin <> 'law'")
        """The scalars that the run's inputs and what-ifs gave."""
        self.superseded: dict[str, int] = {}
        """For each of those that the law goes on to change, the year in which it does."""
        self.held: dict[str, tuple[int, str]] = {}
        """For each scalar that the law stops giving, the first such year and the value kept."""
        self.assumed: set[Text] = set()

    def until(self, last: int, what_ifs: Mapping[str, str]) -> Iterator[Year]:
        for name in ("run", *(name for name in self._queries if name in self.regime.inputs)):
            self.connection.execute(f"CREATE TABLE base_{name} AS FROM {name}")
        self.connection.execute(f"DELETE FROM {OVERRIDES}")
        for year in range(self.recipe.year + 1, last + 1):
            scalars = self._carried_into(year) | dict(what_ifs)
            self._move_to(year)
            # Carried values are in their plain form, whatever decimal mark the run's files had.
            options = {**self.recipe.options, "set": scalars, "decimal": None}
            yield self._compute(replace(self.recipe, year=year, options=options))
            self.assumed.update(each.text for each in self.declared.assumptions if self._holds(each.when))

    def scalars(self) -> dict[str, str]:
        """Those of the year last computed."""
        return self._values("SELECT name, value FROM scalar_values")

    def _carried_into(self, year: int) -> dict[str, str]:
        """A value of the run's own holds until the law's value changes."""
        law, at_first = self._law(year), self._law(self.recipe.year)
        for name in self.stated:
            if name in law and law[name] != at_first.get(name):
                self.superseded.setdefault(name, year)
        carried = {name: value for name, value in self.stated.items() if name not in self.superseded}
        last = self.scalars()
        for name in self.declared.held_scalars:
            if name in last and name not in law and name not in carried:
                carried[name] = self.held.setdefault(name, (year, last[name]))[1]
        return carried

    def _law(self, year: int) -> dict[str, str]:
        return self._values(f"SELECT name, value FROM {LAW}scalars_all WHERE {year:d} BETWEEN valid_from AND valid_to")

    def _values(self, query: str) -> dict[str, str]:
        return dict(self.connection.execute(query).fetchall())

    def _move_to(self, year: int) -> None:
        self.steps.discard()
        self.steps.built.clear()
        for name in (*CONTEXT_TABLES, *(LAW + name for name in self.regime.parameters)):
            self.connection.execute(f"DROP TABLE {name}")
        create_context(self.connection, self.regime, year, self.recipe.month, self._given)
        for name, query in self._queries.items():
            if name in self.regime.inputs:
                self.connection.execute(f"CREATE OR REPLACE TABLE {name} AS FROM base_{name} LIMIT 0")
            self.connection.execute(f"INSERT INTO {name} BY NAME\n{query}")

    def _holds(self, condition: str) -> bool:
        return bool(single(self.connection, f"SELECT count(*) FROM run, given WHERE {condition}"))

    def _compute(self, recipe: Recipe) -> Year:
        progress.info("Calculating: %s", recipe.year)
        verdict = recalculate(self.reader, self.steps, recipe)
        if verdict.blocks:
            raise ForecastBlocked(
                _BLOCKED.fill(year=recipe.year, faults=Text(*(_faults(verdict, x) for x in ("en", "es"))))
            )
        terms = {term.figure: self._sums("company", term.figure, term.sign) for term in self.regime.figures.terms}
        details: Amounts = {}
        for level, _, name in (path.partition(".") for path in self.declared.details):
            sums = details.setdefault(name, {})
            for company, amount in self._sums(level, name).items():
                sums[company] = sums.get(company, Decimal(0)) + amount
        totals = self._sums("company", "total")
        if unknown := set(self._values(f"SELECT company, '' FROM {self._table('company')}")) - set(totals):
            fault = Text("The total of {name} could not be computed.", "No se pudo calcular el total de {name}.")
            raise LiquidaError(_BLOCKED.fill(year=recipe.year, faults=fault.fill(name=min(unknown))))
        return Year(recipe.year, totals, terms, details)

    def _table(self, level: str) -> str:
        return self.regime.figures.levels[level].table

    def _sums(self, level: str, name: str, sign: int = 1) -> dict[str, Decimal]:
        query = f"""SELECT company, ({sign} * sum({identifier(name)}))::DECIMAL(38, 2) AS amount FROM {self._table(level)}
                    GROUP BY company HAVING amount IS NOT NULL ORDER BY company"""
        return dict(self.connection.execute(query).fetchall())


def _faults(verdict: Verdict, language: str) -> str:
    return "; ".join(
        f"{each.rule}: {each.message}" for each in verdict.findings_in(language) if each.severity == "error"
    )
