"""All that reports are made from."""

from dataclasses import dataclass
from pathlib import Path

from liquida.base.database import Connection
from liquida.declarations.regime import Regime, load_regime
from liquida.gate.verdict import Verdict
from liquida.reading.record import FileRead
from liquida.store.recipe import Recipe


@dataclass(frozen=True)
class FinishedRun:
    """Its tables and its verdict are final."""

    id: str
    recipe: Recipe
    connection: Connection
    verdict: Verdict
    files: tuple[FileRead, ...]
    scratch: Path

    @property
    def regime(self) -> Regime:
        return load_regime(self.recipe.regime)
