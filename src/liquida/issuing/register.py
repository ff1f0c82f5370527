"""The register of companies. It joins spellings in the ledger and names the party on a statement; no run reads it."""

from dataclasses import dataclass
from functools import cached_property

from liquida.base.language import Language
from liquida.store.storage import read_sealed
from liquida.store.workspace import Workspace

REGISTER = "register.json"


@dataclass(frozen=True)
class Party:
    company: str
    name: str | None = None
    tax_id: str | None = None
    also_known_as: tuple[str, ...] = ()
    language: Language | None = None

    @property
    def spellings(self) -> tuple[str, ...]:
        return self.company, *self.also_known_as


@dataclass(frozen=True)
class Register:
    parties: tuple[Party, ...] = ()

    @cached_property
    def _by_spelling(self) -> dict[str, Party]:
        return {spelling: party for party in self.parties for spelling in party.spellings}

    def party(self, spelling: str) -> Party:
        """A company need not be listed."""
        return self._by_spelling.get(spelling) or Party(spelling)


def read_register(workspace: Workspace) -> Register:
    path = workspace.root / REGISTER
    listed = read_sealed(path)["companies"] if path.exists() else []
    return Register(tuple(Party(**{**party, "also_known_as": tuple(party["also_known_as"])}) for party in listed))
