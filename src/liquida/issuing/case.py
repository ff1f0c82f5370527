"""All that is known about a run and the ledger that it would enter. Holds and cautions are judged on this."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from pathlib import Path
from typing import Any

from liquida.base.database import Connection, open_stored
from liquida.base.errors import LiquidaError
from liquida.base.period import Period
from liquida.declarations.regime import Regime, load_regime
from liquida.issuing import history
from liquida.issuing.amounts import Amounts, ByConcept, concepts_in, differences, recorded_amounts, total
from liquida.issuing.history import BEFORE, NOW, TableHistory
from liquida.issuing.ledger import Record, last_standing
from liquida.issuing.register import Register, read_register
from liquida.issuing.slips import copied_companies
from liquida.store.integrity import run_damage
from liquida.store.recipe import Recipe
from liquida.store.run import MANIFEST, Run, manifest_of
from liquida.store.storage import Damaged
from liquida.store.workspace import Workspace


@dataclass(frozen=True)
class Case:
    workspace: Workspace
    run: Run
    records: Sequence[Record]
    register: Register
    connection: Connection
    database: Path
    last_run_damage: Damaged | None

    @cached_property
    def recipe(self) -> Recipe:
        return Recipe.of(manifest_of(self.run), self.run.directory / MANIFEST)

    @property
    def regime(self) -> Regime:
        return load_regime(self.recipe.regime)

    @property
    def period(self) -> Period:
        return Period(self.recipe.year, self.recipe.month)

    @property
    def currency(self) -> str:
        return str(manifest_of(self.run)["currency"])

    @cached_property
    def last(self) -> Record | None:
        return last_standing(self.records)

    @property
    def issued_period(self) -> Period:
        return Period(self.recipe.year, self.last["month"] if self.last else None)

    @property
    def comparable(self) -> bool:
        return self.last is not None and self.last_run_damage is None

    @cached_property
    def now(self) -> Amounts:
        concepts = concepts_in(self.connection, self.regime, NOW)
        return Amounts.joined(self.register, manifest_of(self.run)["cumulative"], concepts)

    @cached_property
    def before(self) -> Amounts:
        concepts = concepts_in(self.connection, self.regime, BEFORE) if self.comparable else None
        return recorded_amounts(self.register, self.last, concepts)

    @cached_property
    def histories(self) -> list[TableHistory]:
        if not self.comparable:
            return []
        return list(history.dated_histories(self.connection, self.regime, self.issued_period, self.period))

    @cached_property
    def restatement(self) -> dict[str, ByConcept] | None:
        """How this run changes what was issued for the last period; None if that cannot be computed."""
        if self.last is None:
            return {}
        if self.period == self.issued_period:
            return differences(self.before, self.now)
        if self.comparable and not self._anything_differs(self.last):
            return {}
        try:
            concepts = history.restated(
                self.database, self.recipe, self.workspace.store, self.regime, self.last["month"]
            )
        except LiquidaError:
            return None
        totals = {company: str(total(own.values())) for company, own in concepts.items()}
        return differences(self.before, Amounts.joined(self.register, totals, concepts))

    def _anything_differs(self, last: Record) -> bool:
        other_rules = (self.manifest(last["run_id"]) or {}).get("rules") != manifest_of(self.run)["rules"]
        dated = any(table.differs for table in self.histories)
        return other_rules or dated or history.standing_data_differs(self.connection, self.regime)

    @cached_property
    def items_before(self) -> dict[str, set[str]]:
        """By party, the units or assets that the last issue paid."""
        return self._by_party(history.paid_items(self.connection, BEFORE, self.regime) if self.comparable else set())

    @cached_property
    def items_now(self) -> dict[str, set[str]]:
        return self._by_party(history.held_items(self.connection, NOW, self.regime))

    @property
    def parties_gone(self) -> dict[str, Decimal]:
        return {party: paid for party, paid in self.before.paid.items() if party not in self.now.concepts}

    @cached_property
    def companies_before(self) -> set[str]:
        """As the last issue's run spelt them."""
        manifest = self.manifest(self.last["run_id"]) if self.last else None
        return set((manifest or {}).get("totals", ()))

    def doubled(self, *, joined: bool) -> list[str]:
        """New companies that repeat another's inventory, and that the register joins to it, or does not."""
        party = self.register.party
        return [f"'{new}' = '{old}'" for new, old in self._copies if (party(new) == party(old)) == joined]

    @cached_property
    def _copies(self) -> list[tuple[str, str]]:
        new = self.run.totals.keys() - self.companies_before if self.companies_before else set()
        return list(copied_companies(self.connection, self.regime, new))

    def manifest(self, run_id: str) -> dict[str, Any] | None:
        """Of another run. None if it is lost, which `verify` reports."""
        try:
            return manifest_of(Run(self.workspace.root / "runs" / run_id))
        except Damaged:
            return None

    def _by_party(self, items: set[tuple[str, str]]) -> dict[str, set[str]]:
        grouped: dict[str, set[str]] = {}
        for company, item in items:
            grouped.setdefault(self.register.party(company).company, set()).add(item)
        return grouped


@contextmanager
def open_case(workspace: Workspace, run: Run, records: Sequence[Record]) -> Iterator[Case]:
    last = last_standing(records)
    last_run = Run(workspace.root / "runs" / last["run_id"]) if last else None
    damage = next(run_damage(last_run, workspace.store), None) if last_run else None
    with tempfile.TemporaryDirectory(prefix="liquida-") as scratch:
        database = history.readable_database(run, Path(scratch))
        earlier = history.readable_database(last_run, Path(scratch)) if last_run and not damage else None
        with open_stored(database, earlier) as connection:
            yield Case(workspace, run, records, read_register(workspace), connection, database, damage)
