"""`liquida ledger`."""

from pathlib import Path
from typing import Annotated

from typer import Option

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.ledger_views import print_record
from liquida.cli.output import print_json, say
from liquida.declarations.regime import load_regime
from liquida.issuing.ledger import Ledger, record_summary
from liquida.issuing.ledger_workbook import write_ledger_workbook
from liquida.store.workspace import Workspace


def ledger(
    regime: o.RegimeName,
    year: o.Year,
    xlsx: Annotated[Path | None, Option(metavar="FILE", help="Also write it as a workbook.")] = None,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Show what was issued and voided for a regime and year."""
    book = Ledger(Workspace.at(workspace), load_regime(regime).name, year)
    records = book.records()
    if xlsx:
        write_ledger_workbook(book, xlsx, lang or "es")
    if as_json:
        written = {"file": str(xlsx)} if xlsx else {}
        print_json({"regime": regime, "year": year, "records": list(map(record_summary, records)), **written})
        return
    if not records:
        text = Text("Nothing has been issued for {regime} {year}.", "No se ha emitido nada de {regime} {year}.")
        say(text.fill(regime=regime, year=year))
    for record in records:
        print_record(record)
        say()
    if xlsx:
        say(Text("Wrote {file}.", "Se ha escrito {file}.").fill(file=xlsx))
