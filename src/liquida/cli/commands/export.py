"""`liquida export`."""

from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.store.bundle import export_run
from liquida.store.storage import file_hash
from liquida.store.workspace import Workspace


def export(run: o.RunName, path: o.Bundle, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Write a run, with its inputs and parameters, to a ZIP for another machine."""

    place = Workspace.at(workspace)
    export_run(place, found := place.find(run), path)
    if as_json:
        print_json({"run_id": found.id, "file": str(path), "sha256": file_hash(path)})
    else:
        say(f"Wrote run {found.id} to {path}. It holds every company's data.\nSHA-256: {file_hash(path)}")
