"""`liquida export`."""

from pathlib import Path
from typing import Annotated

from typer import Option

from liquida.base.errors import UsageError
from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import print_json, say
from liquida.issuing.bundles import export_bundle
from liquida.issuing.pack import write_pack
from liquida.store.run import Run
from liquida.store.storage import file_hash
from liquida.store.workspace import Workspace

_NOT_BOTH = Text(
    "--ledger holds every company's records, so it cannot go with --company.",
    "--ledger incluye los asientos de todas las empresas, por lo que no puede usarse con --company.",
)
_PACK_WRITTEN = Text(
    "Wrote the pack of {company} for run {run_id} to {file}. Its index.html says how to check it.\nSHA-256: {sha256}",
    "Se ha escrito en {file} el expediente de {company} de la ejecución {run_id}. Su index.html dice cómo comprobarlo."
    "\nSHA-256: {sha256}",
)


def export(
    run: o.RunName,
    path: o.Bundle,
    ledger: Annotated[bool, Option("--ledger", help="Add that year's records and statements, for an auditor.")] = False,
    company: Annotated[
        str | None,
        Option("--company", metavar="C", help="Write that company's pack instead, with nothing of any other."),
    ] = None,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Write a run, with its inputs and parameters, to a ZIP for another machine; or one company's pack."""
    place = Workspace.at(workspace)
    if company is not None:
        if ledger:
            raise UsageError(_NOT_BOTH)
        _export_pack(place, place.find(run), company, path, lang, as_json=as_json)
        return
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


def _export_pack(place: Workspace, run: Run, company: str, path: Path, language: str | None, *, as_json: bool) -> None:
    write_pack(place, run, company, path, language)
    written = {"run_id": run.id, "company": company, "file": str(path), "sha256": file_hash(path)}
    if as_json:
        print_json(written)
    else:
        say(_PACK_WRITTEN.fill(**written))
