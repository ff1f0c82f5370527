"""`liquida rerun`."""

from typer import Exit

from liquida.audit import rerun as again
from liquida.cli import options as o
from liquida.cli.output import print_json, print_table, say
from liquida.cli.progress import showing_progress
from liquida.store.workspace import Workspace


def rerun(run: o.RunName, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Recompute a run from its stored inputs and parameters alone.

    Exit 1 unless the figures are the same.
    """

    place = Workspace.at(workspace)
    with showing_progress():
        result = again.rerun(place, place.find(run))
    if as_json:
        print_json(result)
    elif result["differences"]:
        say(f"Run {result['run_id']} does not give the same figures with this release:\n")
        rows = [list(difference.values()) for difference in result["differences"]]
        print_table(["Company", "Item", "Figure", "Stored", "Recomputed"], rows, right=[3, 4])
    else:
        files = "the same bytes" if result["same_bytes"] else "other bytes, as expected of other versions"
        say(f"Run {result['run_id']} gives the same figures, and {files}.")
    raise Exit(0 if result["same_figures"] else 1)
