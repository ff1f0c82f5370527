"""`liquida diff`."""

from typer import Exit

from liquida.audit.diff import compare
from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.diff_view import print_diff
from liquida.cli.output import print_json
from liquida.store.run import definitions_of
from liquida.store.workspace import Workspace


def diff(
    before: o.RunName,
    after: o.RunName,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Show what moved from the first run to the second, and why.

    Exit 1 if any figure differs.
    """
    place = Workspace.at(workspace)
    changes = compare(place.find(before), later := place.find(after))
    if as_json:
        print_json(changes)
    else:
        figures = definitions_of(later)["levels"]["company"]["figures"]
        print_diff(changes, {name: Text(name, figure["label"][1]) for name, figure in figures.items()})
    raise Exit(0 if changes["same_figures"] else 1)
