"""Checks every stored hash, and the ledger's chains."""

from collections.abc import Iterator

from liquida.issuing.bundles import imported_damage
from liquida.issuing.ledger import ledgers
from liquida.issuing.register import read_register
from liquida.store.integrity import run_damage
from liquida.store.run import MANIFEST, Run
from liquida.store.storage import Damaged, hash_damage
from liquida.store.workspace import Workspace


def verify(workspace: Workspace, only: Run | None) -> tuple[int, list[Damaged]]:
    """The number of runs checked, and each damaged file once."""
    runs = [only] if only else workspace.runs()
    found = [damage for run in runs for damage in run_damage(run, workspace.store)]
    found += [damage for run in runs for damage in imported_damage(workspace, run)]
    try:
        read_register(workspace)
    except Damaged as damage:
        found.append(damage)
    try:
        found += _ledger_damage(workspace, only)
    except Damaged as damage:
        found.append(damage)
    return len(runs), list({str(damage.path): damage for damage in reversed(found)}.values())[::-1]


def _ledger_damage(workspace: Workspace, only: Run | None) -> Iterator[Damaged]:
    for ledger in ledgers(workspace):
        records, damage = ledger.read()
        yield from damage
        for record in records:
            if only is None or only.directory.name == record["run_id"]:
                yield from hash_damage(workspace.root / "runs" / record["run_id"] / MANIFEST, record["manifest_sha256"])
