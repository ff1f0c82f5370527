"""`liquida show`."""

from liquida.cli import options as o
from liquida.cli.output import print_json
from liquida.cli.views import print_run
from liquida.store.run import summary
from liquida.store.workspace import Workspace


def show(run: o.RunName, lang: o.Lang = None, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Show a run's totals, findings and reports."""
    found = Workspace.at(workspace).find(run)
    if as_json:
        print_json(summary(found))
    else:
        print_run(found)
