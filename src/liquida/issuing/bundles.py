"""A year's ledger in a run's bundle. An auditor can verify it; it never enters a live ledger."""

from collections.abc import Iterator
from pathlib import Path

from liquida.issuing.ledger import RECORD, Record, read_chain
from liquida.issuing.orders import ledger_of
from liquida.store.bundle import export_run, import_run
from liquida.store.run import MANIFEST, Run, manifest_of
from liquida.store.storage import Damaged, hash_damage, read_sealed
from liquida.store.workspace import LEDGER_COPY, Workspace


def export_bundle(workspace: Workspace, run: Run, path: Path, *, with_ledger: bool) -> int:
    """Returns the number of records in it."""
    ledger = ledger_of(workspace, run)
    records = ledger.records() if with_ledger else []
    files = {
        f"{record['sequence']:04}/{name}": ledger.folder(record["sequence"]) / name
        for record in records
        for name in (RECORD, *record["statements"])
    }
    export_run(workspace, run, path, files)
    return len(records)


def import_bundle(workspace: Workspace, path: Path) -> Run:
    return import_run(workspace, path, _copy_damage)


def imported_ledger(workspace: Workspace, run: Run) -> tuple[Path | None, list[Record]]:
    """The longest copy that came with the run."""
    manifest, copies = manifest_of(run), workspace.imported(run.id).glob("ledger-*")
    chains = [(folder, read_chain(folder, manifest["regime"], manifest["year"])[0]) for folder in copies]
    return max(chains, key=lambda chain: len(chain[1])) if chains else (None, [])


def imported_damage(workspace: Workspace, run: Run) -> Iterator[Damaged]:
    for folder in sorted(workspace.imported(run.directory.name).glob("ledger-*")):
        try:
            yield from _copy_damage(run, folder)
        except Damaged as damage:
            yield damage


def _copy_damage(run: Run, folder: Path) -> Iterator[Damaged]:
    listed = read_sealed(folder / LEDGER_COPY)["files"]
    for name, sha256 in listed.items():
        yield from hash_damage(folder / name, sha256)
    manifest = manifest_of(run)
    records, damage = read_chain(folder, manifest["regime"], manifest["year"])
    yield from damage
    for record in records:
        if record["run_id"] == run.id:
            yield from hash_damage(run.directory / MANIFEST, record["manifest_sha256"])
