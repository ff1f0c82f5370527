"""`liquida void`."""

from typing import Annotated

from typer import Option

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.ledger_views import print_record, print_statements
from liquida.cli.output import print_json, say
from liquida.issuing import orders
from liquida.issuing.ledger import Ledger, record_summary
from liquida.store.workspace import Workspace


def void(
    regime: o.RegimeName,
    year: o.Year,
    reason: Annotated[str, Option(metavar="TEXT", help="Why. It goes on the statements.", show_default=False)],
    by: o.By = None,
    sequence: Annotated[
        int | None, Option(min=1, metavar="N", help="Only this issue. Repeating the command then changes nothing.")
    ] = None,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Cancel the last issue that stands, with statements that reverse it.

    The issue before it counts as the last again. Nothing is removed from the ledger.
    """
    place = Workspace.at(workspace)
    record, is_new = orders.void(place, regime, year, reason, by, sequence)
    if as_json:
        print_json({"status": "voided", **record_summary(record)})
        return
    if not is_new:
        say(Text("That issue is void already, so nothing changes.\n", "Esa emisión ya está anulada, y nada cambia.\n"))
    print_record(record)
    print_statements(Ledger(place, regime, year).folder(record["sequence"]))
