"""Removes old drafts and blocked runs, and the stored files that nothing uses."""

import os
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from pathlib import Path

from liquida.base.errors import LiquidaError
from liquida.issuing.ledger import ledgers
from liquida.issuing.recording import ledger_lock
from liquida.issuing.wording import word
from liquida.store.run import EXECUTION, Run, manifest_of, stored_hashes
from liquida.store.storage import Damaged, read_sealed
from liquida.store.workspace import Workspace

_WRITING_TAKES = timedelta(seconds=2)


@dataclass(frozen=True)
class Pruned:
    runs: list[str]
    files: list[str]
    size: int


def prune(workspace: Workspace, days: int, *, dry_run: bool) -> Pruned:
    """A run leaves by one rename, and before its files do. So a kill leaves at most files for the next prune."""
    with ExitStack() as stack:
        if not dry_run:
            stack.enter_context(ledger_lock(workspace))
            stack.enter_context(workspace.store_lock())
        try:
            runs, files = _unneeded(workspace, datetime.now(UTC) - timedelta(days=days))
        except Damaged as damage:
            raise LiquidaError(word("prune_damaged", cause=damage.text)) from None
        inside = [path for folder in runs for path in folder.rglob("*") if path.is_file()]
        size = sum(path.stat().st_size for path in [*inside, *files])
        if not dry_run:
            wastebasket = stack.enter_context(workspace.private_folder())
            for path in [*runs, *files]:
                os.replace(path, wastebasket / path.name)
    return Pruned([folder.name for folder in runs], [path.name for path in files], size)


def _unneeded(workspace: Workspace, before: datetime) -> tuple[list[Path], list[Path]]:
    recorded = {record["run_id"] for ledger in ledgers(workspace) for record in ledger.records()}
    for run_id in recorded:  # Its files would look unused, and be needed once it is restored.
        manifest_of(Run(workspace.root / "runs" / run_id))
    old, used = [], set[str]()
    for run in workspace.runs():
        finished = datetime.fromisoformat(read_sealed(run.directory / EXECUTION)["finished"])
        if finished < before and run.id not in recorded and not _was_imported(workspace, run, finished):
            old.append(run.directory)
        else:
            used |= stored_hashes(manifest_of(run))
    return old, sorted(path for path in workspace.store.glob("[0-9a-f]" * 64) if path.name not in used)


def _was_imported(workspace: Workspace, run: Run, finished: datetime) -> bool:
    """Format 1 kept no mark of an import. There, a run whose files were written after it had finished may be one."""
    written = datetime.fromtimestamp((run.directory / EXECUTION).stat().st_mtime, UTC)
    may_be = manifest_of(run)["format"] == 1 and written > finished + _WRITING_TAKES
    return may_be or workspace.imported(run.id).exists()
