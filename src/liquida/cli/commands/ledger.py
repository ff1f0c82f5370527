"""`liquida ledger`."""

from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.cli.views import print_record
from liquida.declarations.regime import load_regime
from liquida.issuing.ledger import Ledger
from liquida.store.workspace import Workspace


def ledger(regime: o.RegimeName, year: o.Year, workspace: o.WorkspaceFolder = None, as_json: o.Json = False) -> None:
    """Show what was issued for a regime and year."""

    records = Ledger(Workspace.at(workspace), load_regime(regime).name, year).records()
    if as_json:
        keys = ("sequence", "run_id", "month", "currency", "issued_at", "companies")
        print_json(
            {"regime": regime, "year": year, "records": [{key: record[key] for key in keys} for record in records]}
        )
        return
    if not records:
        say(f"Nothing has been issued for {regime} {year}.")
    for record in records:
        print_record(record)
        say()
