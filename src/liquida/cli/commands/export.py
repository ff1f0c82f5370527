"""`liquida export`."""

from typing import Annotated

from typer import Option

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.issuing.bundles import export_bundle
from liquida.store.storage import file_hash
from liquida.store.workspace import Workspace


def export(
    run: o.RunName,
    path: o.Bundle,
    ledger: Annotated[bool, Option("--ledger", help="Add that year's records and statements, for an auditor.")] = False,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Write a run, with its inputs and parameters, to a ZIP for another machine."""
    place = Workspace.at(workspace)
    records = export_bundle(place, found := place.find(run), path, with_ledger=ledger)
    written = {"run_id": found.id, "file": str(path), "sha256": file_hash(path)}
    if as_json:
        print_json({**written, **({"records": records} if ledger else {})})
        return
    text = Text(
        "Wrote run {run_id} to {file}. It holds every company's data.\nSHA-256: {sha256}",
        "Se ha escrito la ejecución {run_id} en {file}. Contiene los datos de todas las empresas.\nSHA-256: {sha256}",
    )
    say(text.fill(**written))
    if ledger:
        say(Text("Records of the ledger: {count}", "Asientos del libro: {count}").fill(count=records))
