"""`liquida import`."""

from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.store.bundle import import_run
from liquida.store.run import summary
from liquida.store.workspace import Workspace


def import_(path: o.Bundle, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Take in an exported run, after checking every hash."""

    run = import_run(Workspace.at(workspace), path)
    if as_json:
        print_json(summary(run))
    else:
        say(f"Imported run {run.id}. To check that its inputs give its figures: liquida rerun {run.id}")
