"""Recomputes a stored run from its stored inputs and parameters, with today's rules."""

from typing import Any

from liquida.pipeline.settling import build
from liquida.pipeline.stages import Timed
from liquida.store.integrity import require_intact
from liquida.store.recipe import Recipe
from liquida.store.run import MANIFEST, Run, figure_values, manifest_of
from liquida.store.workspace import Workspace


def rerun(workspace: Workspace, run: Run) -> dict[str, Any]:
    """The JSON object of `rerun`. Nothing is stored."""
    require_intact(run, workspace.store, database=False)
    stored = manifest_of(run)
    with workspace.private_folder() as folder:
        again = build(Recipe.of(stored, run.directory / MANIFEST), run.id, folder, workspace.store, Timed())
        fresh, old, new = manifest_of(again), figure_values(run), figure_values(again)
    differences = [
        {"company": key[0], "item": key[1], "name": key[2], "stored": old.get(key), "recomputed": new.get(key)}
        for key in sorted(old.keys() | new.keys())
        if old.get(key) != new.get(key)
    ]
    # A manifest from elsewhere could state other amounts than its figures, and the ledger takes them from it.
    for part in ("status", "totals", "cumulative"):
        if stored[part] != fresh[part] and not differences:
            differences.append(
                {"company": "", "item": "", "name": part, "stored": stored[part], "recomputed": fresh[part]}
            )
    return {
        "run_id": run.id,
        "same_figures": not differences,
        "same_bytes": stored == fresh,
        "differences": differences,
    }
