"""`liquida diff`."""

from typer import Exit

from liquida.audit.diff import compare
from liquida.cli import options as o
from liquida.cli.audit_views import print_diff
from liquida.cli.output import print_json
from liquida.store.workspace import Workspace


def diff(before: o.RunName, after: o.RunName, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Show what moved from the first run to the second, and why.

    Exit 1 if any figure differs.
    """

    place = Workspace.at(workspace)
    changes = compare(place.find(before), place.find(after))
    (print_json if as_json else print_diff)(changes)
    raise Exit(0 if changes["same_figures"] else 1)
