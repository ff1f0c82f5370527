"""Reading the ledger: for each regime and year, a chain of the issues and voids, and what each made due."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from liquida.base.language import Text
from liquida.store.run import require_known_format
from liquida.store.storage import Damaged, file_hash, hash_damage, read_sealed
from liquida.store.workspace import Workspace

Record = dict[str, Any]
RECORD = "record.json"
HEADS = "ledger-heads.json"
"""Where each chain ends. It lies outside `ledger/`, so that removing a last record, or a whole chain, shows."""
RECEIPTS = "issued"
"""A copy of each record, so that losing the ledger together with its heads shows too."""
_LACKING_IN_FORMAT_1: Record = {"kind": "issue", "by": None, "reason": None, "accepted": [], "cautions": []}
_LOST = Text(
    f"it was issued, and is missing. Restore ledger/ and {HEADS} from a backup; until then nothing is issued for this year",
    f"se emitió, y falta. Restaure ledger/ y {HEADS} de una copia de seguridad; hasta entonces no se emite nada de este ejercicio",
)


@dataclass(frozen=True)
class Ledger:
    workspace: Workspace
    regime: str
    year: int

    @property
    def name(self) -> str:
        return f"{self.regime}/{self.year}"

    def folder(self, sequence: int) -> Path:
        return self.workspace.root / "ledger" / self.name / f"{sequence:04}"

    def receipt(self, sequence: int) -> Path:
        return self.workspace.root / RECEIPTS / self.name / f"{sequence:04}.json"

    def records(self) -> list[Record]:
        """In order. Raises at the first damage."""
        records, damage = self.read()
        if damage:
            raise damage[0]
        return records

    def read(self) -> tuple[list[Record], list[Damaged]]:
        # The evidence first: an issue in progress adds its record before its receipt and the head.
        receipts = {int(path.stem): path for path in self.receipt(0).parent.glob("*.json") if path.stem.isdecimal()}
        head = read_heads(self.workspace).get(self.name, {"sequence": 0, "sha256": None})
        records, damage = read_chain(self.folder(0).parent, self.regime, self.year, max([head["sequence"], *receipts]))
        for sequence in range(1, len(records) + 1):
            sha256 = file_hash(path := self.folder(sequence) / RECORD)
            if sequence == head["sequence"] and sha256 != head["sha256"]:
                damage.append(
                    Damaged(
                        path, Text(f"it is not the record that {HEADS} names", f"no es el asiento que indica {HEADS}")
                    )
                )
            if sequence in receipts and file_hash(receipts[sequence]) != sha256:
                damage.append(
                    Damaged(receipts[sequence], Text(f"it is not a copy of {path}", f"no es una copia de {path}"))
                )
        return records, damage


def read_chain(folder: Path, regime: str, year: int, at_least: int = 0) -> tuple[list[Record], list[Damaged]]:
    present = [int(path.name) for path in folder.glob("[0-9]*") if path.name.isdecimal()]
    records: list[Record] = []
    damage: list[Damaged] = []
    previous = None
    for sequence in range(1, max([at_least, *present]) + 1):
        path = folder / f"{sequence:04}" / RECORD
        if not path.exists():
            return records, [*damage, Damaged(path, _LOST)]
        try:
            records.append(record := {**_LACKING_IN_FORMAT_1, **read_sealed(path)})
        except Damaged as found:
            return records, [*damage, found]
        require_known_format(record.get("format"), path)
        if (record["regime"], record["year"], record["sequence"]) != (regime, year, sequence):
            damage.append(Damaged(path, Text("it is out of its place in the chain", "no ocupa su lugar en la cadena")))
        elif record["previous"] != previous:
            damage.append(
                Damaged(path, Text("it does not follow from the record before it", "no enlaza con el asiento anterior"))
            )
        previous = file_hash(path)
        for name, sha256 in record["statements"].items():
            damage += hash_damage(path.parent / name, sha256)
    return records, damage


def read_heads(workspace: Workspace) -> dict[str, Any]:
    path = workspace.root / HEADS
    if not any((workspace.root / "ledger").glob(f"*/*/*/{RECORD}")) and not path.exists():
        return {}
    heads: dict[str, Any] = read_sealed(path)["heads"]
    return heads


def ledgers(workspace: Workspace) -> list[Ledger]:
    """Every one of which there is any trace."""
    folders = (path for top in ("ledger", RECEIPTS) for path in (workspace.root / top).glob("*/[0-9][0-9][0-9][0-9]"))
    names = {*(f"{path.parent.name}/{path.name}" for path in folders), *read_heads(workspace)}
    return [Ledger(workspace, name.split("/")[0], int(name.split("/")[1])) for name in sorted(names)]


def unvoided(records: Sequence[Record]) -> list[Record]:
    """The issues that no void has cancelled, in order. The last is the one whose amounts stand."""
    cancelled = {record["voids"] for record in records if record["kind"] == "void"}
    return [record for record in records if record["kind"] == "issue" and record["sequence"] not in cancelled]


def standing(records: Sequence[Record]) -> dict[int | None, Record]:
    """For each period, by its month, the issue that was neither voided nor replaced."""
    return {record["month"]: record for record in unvoided(records)}


def last_standing(records: Sequence[Record]) -> Record | None:
    return next(reversed(unvoided(records)), None)


def superseded(records: Sequence[Record]) -> Iterator[Record]:
    """The issues that were voided, or replaced by a later one for the same period."""
    stand = {record["sequence"] for record in standing(records).values()}
    return (record for record in records if record["kind"] == "issue" and record["sequence"] not in stand)


def issue_marks(workspace: Workspace) -> dict[str, str]:
    """`issued` or `voided`, by run id. A damaged chain gives what can still be read."""
    marks: dict[str, str] = {}
    for ledger in ledgers(workspace):
        records = ledger.read()[0]
        marks |= {record["run_id"]: "voided" for record in records}
        marks |= {record["run_id"]: "issued" for record in unvoided(records)}
    return marks


def record_summary(record: Record) -> dict[str, Any]:
    """A record in the JSON of `ledger` and `void`."""
    keys = ("sequence", "kind", "run_id", "month", "currency", "issued_at", "companies", "by", "reason", "accepted")
    voids = {"voids": record["voids"]} if "voids" in record else {}
    return {**{key: record[key] for key in keys}, **voids, "cautions": _in_english(record["cautions"])}


def issue_summary(record: Record) -> dict[str, Any]:
    """The JSON object of `issue`."""
    keys = ("run_id", "sequence", "companies", "by", "reason", "accepted")
    about = {key: record[key] for key in keys}
    return {"status": "issued", **about, "holds": [], "cautions": _in_english(record["cautions"])}


def _in_english(cautions: Sequence[dict[str, Any]]) -> list[dict[str, str]]:
    return [{"rule": caution["rule"], "message": caution["message"]} for caution in cautions]
