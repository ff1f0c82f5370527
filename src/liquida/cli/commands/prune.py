"""`liquida prune`."""

from decimal import Decimal
from typing import Annotated

from typer import Option

from liquida.base.language import Text, grouped
from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.issuing import prune as pruning
from liquida.store.workspace import Workspace

_REMOVED = Text(
    "Removed {runs} runs and {files} stored files: {size} MB.",
    "Se han borrado {runs} ejecuciones y {files} ficheros guardados: {size} MB.",
)
_WOULD_REMOVE = Text(
    "Would remove {runs} runs and {files} stored files: {size} MB.",
    "Se borrarían {runs} ejecuciones y {files} ficheros guardados: {size} MB.",
)


def prune(
    older_than: Annotated[int, Option(min=0, max=36_500, metavar="DAYS", help="Keep runs newer than this.")] = 30,
    dry_run: Annotated[bool, Option("--dry-run", help="Only say what would go.")] = False,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Remove old drafts and blocked runs, and stored files that nothing uses.

    It keeps every run that the ledger names, and imported ones. Refused while a ledger is lost or damaged.
    """
    pruned = pruning.prune(Workspace.at(workspace).existing(), older_than, dry_run=dry_run)
    if as_json:
        print_json({"dry_run": dry_run, "runs": pruned.runs, "files": pruned.files, "bytes": pruned.size})
        return
    for run_id in pruned.runs:
        say(run_id)
    size = grouped(round(Decimal(pruned.size) / 10**6, 1))
    say((_WOULD_REMOVE if dry_run else _REMOVED).fill(runs=len(pruned.runs), files=len(pruned.files), size=size))
