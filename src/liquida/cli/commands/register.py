"""`liquida register`."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

from typer import Argument

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import print_json, print_table, say
from liquida.issuing.register import read_register
from liquida.issuing.registering import replace_register
from liquida.issuing.wording import word
from liquida.store.workspace import Workspace


def register(
    path: Annotated[
        Path | None,
        Argument(metavar="[FILE]", help="CSV or Excel: company, name, tax_id, also_known_as (parted by |), language."),
    ] = None,
    lang: o.Lang = None,
    workspace: o.WorkspaceFolder = None,
    as_json: o.Json = False,
) -> None:
    """Replace the list of companies with their names and spellings, or show it.

    It joins spellings in the ledger and names the party on a statement. No run's figures depend on it.
    """
    place = Workspace.at(workspace)
    parties = (replace_register(place, path) if path else read_register(place)).parties
    if as_json:
        print_json({"companies": list(map(asdict, parties))})
    elif parties:
        headers = [word(f"column_{key}") for key in ("company", "name", "tax_id", "also_known_as", "language")]
        print_table(headers, [[p.company, p.name, p.tax_id, " | ".join(p.also_known_as), p.language] for p in parties])
    else:
        say(Text("The register lists no company.", "El registro no tiene ninguna empresa."))
