"""Writing to the ledger. A record exists from the one rename that puts its folder in place; the rest is repaired."""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import UTC, datetime

from filelock import FileLock

from liquida.issuing.ledger import HEADS, RECORD, Ledger, Record, ledgers, read_heads
from liquida.issuing.register import read_register
from liquida.issuing.statements import write_statements
from liquida.store.run import FORMAT
from liquida.store.storage import file_hash, move_into_place, sealed, write_atomically
from liquida.store.workspace import Workspace


@contextmanager
def ledger_lock(workspace: Workspace) -> Iterator[None]:
    """Held by whatever changes the ledgers or the register, or relies on their not changing."""
    workspace.create()
    with FileLock(workspace.root / "ledger.lock"):
        yield


def append(ledger: Ledger, count: int, content: Record) -> Record:
    """Adds a record after the `count` that were read under the lock."""
    workspace = ledger.workspace
    record: Record = {
        "format": FORMAT,
        "regime": ledger.regime,
        "year": ledger.year,
        "sequence": count + 1,
        "previous": file_hash(ledger.folder(count) / RECORD) if count else None,
        "issued_at": datetime.now(UTC).isoformat(timespec="seconds"),
        **content,
    }
    with workspace.private_folder() as private:
        built = private / "record"
        names = write_statements(record, read_register(workspace), built)
        record["statements"] = {name: file_hash(built / name) for name in names}
        (built / RECORD).write_bytes(sealed(record))
        workspace.upgrade()
        leave_evidence(ledger, count)
        move_into_place(built, ledger.folder(count + 1))
    leave_evidence(ledger, count + 1)
    _receipt_older_ledgers(workspace)
    return record


def leave_evidence(ledger: Ledger, count: int) -> None:
    """Brings the receipts and the head up to date. Repeating it changes nothing."""
    _write_receipts(ledger, count)
    heads = read_heads(ledger.workspace)
    sha256 = file_hash(ledger.folder(count) / RECORD) if count else None
    if heads.get(ledger.name) != (head := {"sequence": count, "sha256": sha256}):
        write_atomically(ledger.workspace.root / HEADS, sealed({"heads": {**heads, ledger.name: head}}))


def _write_receipts(ledger: Ledger, count: int) -> None:
    for sequence in range(1, count + 1):
        if not (receipt := ledger.receipt(sequence)).exists():
            receipt.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(receipt, (ledger.folder(sequence) / RECORD).read_bytes())


def _receipt_older_ledgers(workspace: Workspace) -> None:
    """Format 1 had no receipts."""
    for ledger in ledgers(workspace):
        if not ledger.receipt(1).exists():
            records, damage = ledger.read()
            _write_receipts(ledger, 0 if damage else len(records))
