"""The ledger: for each regime and year, a chain of the runs that were issued and what each made due."""

from dataclasses import dataclass
from datetime import UTC, datetime
from decimal import Decimal
from pathlib import Path
from typing import Any

from filelock import FileLock

from liquida.base.errors import LiquidaError
from liquida.base.period import period_name
from liquida.issuing.statement import write_statements
from liquida.store.integrity import require_intact
from liquida.store.run import FORMAT, MANIFEST, Run, is_blocked, manifest_of
from liquida.store.storage import (
    Damaged,
    file_hash,
    hash_damage,
    move_into_place,
    read_sealed,
    sealed,
    write_atomically,
)
from liquida.store.workspace import Workspace

Record = dict[str, Any]
RECORD = "record.json"
HEADS = "ledger-heads.json"
"""Where each chain ends. It lies outside `ledger/`, so that removing a last record, or a whole chain, shows."""
_ANNUAL = 13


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

    def records(self) -> list[Record]:
        """In order. Raises at the first damage."""
        records, damage = self.read()
        if damage:
            raise damage[0]
        return records

    def read(self) -> tuple[list[Record], list[Damaged]]:
        # The head first: an issue in progress adds its record before it moves the head.
        head = read_heads(self.workspace).get(self.name, {"sequence": 0, "sha256": None})
        present = [int(path.name) for path in self.folder(0).parent.glob("[0-9]*") if path.name.isdecimal()]
        records: list[Record] = []
        damage: list[Damaged] = []
        previous = None
        for sequence in range(1, max([head["sequence"], *present]) + 1):
            path = self.folder(sequence) / RECORD
            try:
                records.append(record := read_sealed(path))
            except Damaged as found:
                return records, [*damage, found]
            if (record["regime"], record["year"], record["sequence"]) != (self.regime, self.year, sequence):
                damage.append(Damaged(path, "it is out of its place in the chain"))
            elif record["previous"] != previous:
                damage.append(Damaged(path, "it does not follow from the record before it"))
            previous = file_hash(path)
            if sequence == head["sequence"] and previous != head["sha256"]:
                damage.append(Damaged(path, f"it is not the record that {HEADS} names"))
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
    on_disk = {f"{path.parent.name}/{path.name}" for path in (workspace.root / "ledger").glob("*/[0-9][0-9][0-9][0-9]")}
    return [
        Ledger(workspace, name.split("/")[0], int(name.split("/")[1]))
        for name in sorted({*on_disk, *read_heads(workspace)})
    ]


def issue(workspace: Workspace, run: Run) -> tuple[Record, bool]:
    """Makes a run official. Returns its record, and whether that is new."""
    manifest = manifest_of(run)
    if is_blocked(run):
        raise LiquidaError(f"Run {run.id} was blocked by the gate, and cannot be issued.")
    if manifest["options"]["set"]:
        raise LiquidaError(f"Run {run.id} is a what-if (--set), and cannot be issued.")
    require_intact(run, workspace.store, database=False)
    ledger = Ledger(workspace, manifest["regime"], manifest["year"])
    with FileLock(workspace.root / "ledger.lock"):
        records = ledger.records()
        last = records[-1] if records else None
        if last and last["run_id"] == run.id:
            _move_head(ledger, last["sequence"])
            return last, False
        if last and (manifest["month"] or _ANNUAL) < (last["month"] or _ANNUAL):
            asked, issued = period_name(ledger.year, manifest["month"]), period_name(ledger.year, last["month"])
            raise LiquidaError(
                f"Run {run.id} settles {asked}, and {issued} has been issued. Runs are cumulative, so correct an "
                f"earlier month by settling {issued} again with the corrected inputs."
            )
        _move_head(ledger, len(records))
        record = _append(ledger, run, last)
        _move_head(ledger, record["sequence"])
    return record, True


def _append(ledger: Ledger, run: Run, last: Record | None) -> Record:
    manifest, zero = manifest_of(run), Decimal("0.00")
    before = {name: Decimal(amounts["cumulative"]) for name, amounts in (last["companies"] if last else {}).items()}
    now = {name: Decimal(amount) for name, amount in manifest["cumulative"].items()}
    record: Record = {
        "format": FORMAT,
        "regime": ledger.regime,
        "year": ledger.year,
        "sequence": last["sequence"] + 1 if last else 1,
        "previous": file_hash(ledger.folder(last["sequence"]) / RECORD) if last else None,
        "run_id": run.id,
        "manifest_sha256": file_hash(run.directory / MANIFEST),
        "month": manifest["month"],
        "currency": manifest["currency"],
        "issued_at": datetime.now(UTC).isoformat(timespec="seconds"),
        "companies": {
            name: {
                "cumulative": f"{now.get(name, zero):f}",
                "previously_issued": f"{before.get(name, zero):f}",
                "due": f"{now.get(name, zero) - before.get(name, zero):f}",
            }
            for name in sorted({*now, *before})
        },
    }
    with ledger.workspace.private_folder() as private:
        built = private / "record"
        record["statements"] = {name: file_hash(built / name) for name in write_statements(record, manifest, built)}
        (built / RECORD).write_bytes(sealed(record))
        move_into_place(built, ledger.folder(record["sequence"]))
    return record


def _move_head(ledger: Ledger, sequence: int) -> None:
    heads = read_heads(ledger.workspace)
    sha256 = file_hash(ledger.folder(sequence) / RECORD) if sequence else None
    if heads.get(ledger.name) != (head := {"sequence": sequence, "sha256": sha256}):
        write_atomically(ledger.workspace.root / HEADS, sealed({"heads": {**heads, ledger.name: head}}))


def issue_summary(record: Record) -> dict[str, Any]:
    """The JSON object of `issue`."""
    return {key: record[key] for key in ("run_id", "sequence", "companies")}
