"""Computes a stored run again under other what-ifs, on tables that are loaded once."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal

from liquida.base.database import identifier
from liquida.declarations.regime import load_regime
from liquida.engine.steps import Steps
from liquida.gate.verdict import Verdict
from liquida.pipeline.calculation import recalculate
from liquida.pipeline.replay import restored
from liquida.reading.reader import Reader
from liquida.store.integrity import require_intact
from liquida.store.recipe import Recipe
from liquida.store.run import DATABASE, MANIFEST, Run, manifest_of, require_figures
from liquida.store.workspace import Workspace

_SCALAR_TABLES = ("scalars", "scalar_values")


@dataclass(frozen=True)
class WhatIfs:
    """Holds the run as last computed. Nothing of it is stored."""

    recipe: Recipe
    _reader: Reader
    _steps: Steps

    def compute(self, scalars: Mapping[str, str]) -> Verdict:
        """As `settle --set` would, on top of the run's own what-ifs. Each call starts again from the run."""
        self._forget_scalars()
        options = {**self.recipe.options, "set": {**self.recipe.options["set"], **scalars}}
        return recalculate(self._reader, self._steps, replace(self.recipe, options=options))

    def by_company(self, figures: Sequence[str]) -> dict[str, dict[str, Decimal]]:
        """Company amounts of the last computation, which the gate must have passed. One that does not apply is 0."""
        table = load_regime(self.recipe.regime).figures.levels["company"].table
        query = "SELECT company, coalesce({}, 0)::DECIMAL(38, 2) FROM {} ORDER BY company"
        execute = self._reader.connection.execute
        return {name: dict(execute(query.format(identifier(name), table)).fetchall()) for name in figures}

    def scalars(self) -> dict[str, str]:
        """The values of the last computation, in their plain form."""
        return dict(self._reader.connection.execute("SELECT name, value FROM scalar_values").fetchall())

    def _forget_scalars(self) -> None:
        """And whatever rests on them. The other steps are kept."""
        stale = set(_SCALAR_TABLES)
        for name, step in self._steps.all.items():
            if step.reads & stale:
                stale.add(name)
        self._steps.built -= stale
        for table in stale:
            self._reader.connection.execute(f"DROP TABLE IF EXISTS {table}")
        self._reader.connection.execute("DELETE FROM faults")


@contextmanager
def what_ifs_of(workspace: Workspace, run: Run) -> Iterator[WhatIfs]:
    require_intact(require_figures(run), workspace.store, database=True)
    recipe = Recipe.of(manifest_of(run), run.directory / MANIFEST)
    with restored(run.directory / DATABASE, recipe, workspace.store) as (reader, steps):
        yield WhatIfs(recipe, reader, steps)
