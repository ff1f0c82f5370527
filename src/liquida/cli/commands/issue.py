"""`liquida issue`."""

from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.cli.views import print_record
from liquida.issuing import ledger as books
from liquida.store.workspace import Workspace


def issue(run: o.RunName, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Make a run official, and show what each company is due now.

    Refused for a blocked run, a what-if, and a period earlier than the last one issued.
    """

    place = Workspace.at(workspace)
    record, is_new = books.issue(place, place.find(run))
    if as_json:
        print_json(books.issue_summary(record))
        return
    if not is_new:
        say("This run is the one issued last, so nothing has changed.\n")
    print_record(record)
    folder = books.Ledger(place, record["regime"], record["year"]).folder(record["sequence"])
    say(f"\nStatements: {folder / 'statements'}")
