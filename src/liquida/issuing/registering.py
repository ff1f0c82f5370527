"""Replaces the register with a user's list of companies."""

from dataclasses import asdict
from pathlib import Path

from liquida.base.database import Row, rows
from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.declarations.tables import Column, Table
from liquida.issuing.ledger import ledgers, unvoided
from liquida.issuing.recording import ledger_lock
from liquida.issuing.register import REGISTER, Party, Register
from liquida.issuing.wording import listed, word
from liquida.pipeline.inspection import read_alone
from liquida.reading.delivery import Hints
from liquida.store.storage import sealed, write_atomically
from liquida.store.workspace import Workspace

_COMPANIES = Table(
    about=Text("The register of companies", "El registro de empresas"),
    spanish=["Empresas"],
    columns={
        "company": Column(required=True, spanish=["Empresa"]),
        "name": Column(spanish=["Razón social", "Nombre"]),
        "tax_id": Column(spanish=["NIF", "CIF"]),
        "also_known_as": Column(spanish=["Otras grafías", "Alias"]),
        "language": Column(type="choice", spanish=["Idioma"], values={"es": ["Español"], "en": ["Inglés"]}),
    },
)


def replace_register(workspace: Workspace, path: Path) -> Register:
    register = Register(tuple(_parties(path)))
    with ledger_lock(workspace):
        for ledger in ledgers(workspace):
            for record in unvoided(ledger.records()):
                for joined in record.get("spellings", {}).values():
                    if len({register.party(spelling).company for spelling in joined}) > 1:
                        about = {"ledger": ledger.name, "sequence": record["sequence"], "names": listed(joined)}
                        raise LiquidaError(word("register_parts", file=path, **about))
        workspace.upgrade()
        write_atomically(workspace.root / REGISTER, sealed({"companies": list(map(asdict, register.parties))}))
    return register


def _parties(path: Path) -> list[Party]:
    parties, claimed = [], dict[str, int]()
    for row in _read(path):
        line = row.pop("_line")
        others = (spelling.strip() for spelling in (row.pop("also_known_as") or "").split("|"))
        known_as = tuple(dict.fromkeys(each for each in others if each and each != row["company"]))
        parties.append(party := Party(**row, also_known_as=known_as))
        for spelling in party.spellings:
            if (first := claimed.setdefault(spelling, line)) != line:
                raise LiquidaError(word("register_claimed", file=path, line=line, first=first, name=spelling))
    return parties


def _read(path: Path) -> list[Row]:
    with read_alone("register", {"register": _COMPANIES}, [path], Hints()) as table:
        # A column that is passed over could be the one with the other spellings.
        table.require_understood(path, "column-unrecognised")
        return rows(table.reader.connection, "SELECT * EXCLUDE (_file) FROM register ORDER BY _line")
