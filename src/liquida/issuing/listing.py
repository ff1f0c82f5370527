"""The stored runs, each with what the ledger says of it."""

from typing import Any

from liquida.issuing.ledger import issue_marks
from liquida.store.run import manifest_of, summary
from liquida.store.storage import Damaged
from liquida.store.workspace import Workspace, finished_at


def marks_of(manifest: dict[str, Any]) -> list[str]:
    applies = {
        "synthetic": manifest["synthetic"],
        "what-if": manifest["options"]["set"],
        "published": manifest.get("published"),
    }
    return [mark for mark in applies if applies[mark]]


def list_runs(workspace: Workspace) -> tuple[list[dict[str, Any]], list[Damaged]]:
    """The `runs` of `runs --json`, oldest first, and the damage that had to be passed over."""
    listed, damage = [], []
    try:
        issued = issue_marks(workspace)
    except Damaged as found:
        damage.append(found)
        issued = {}
    for run in workspace.runs():
        try:
            about = {key: value for key, value in summary(run).items() if key != "findings"}
        except Damaged as found:
            damage.append(found)
            continue
        marks = marks_of(manifest_of(run)) + ([issued[run.id]] if run.id in issued else [])
        listed.append({**about, "finished": finished_at(run), "marks": marks})
    return listed, damage
