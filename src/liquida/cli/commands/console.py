"""`liquida console`."""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Option

from liquida.base.language import Text
from liquida.cli import options as o
from liquida.cli.output import note, print_json, say
from liquida.console.serving import Address, serve_console
from liquida.service.standing import checked_config
from liquida.store.workspace import Workspace

_ADDRESS = Text("The console is at {url}", "La consola está en {url}")
_PRIVATE = Text(
    "That address signs you in, so keep it to yourself. To work with others: liquida user add",
    "Esa dirección le da acceso, así que no la comparta. Para trabajar con otras personas: liquida user add",
)
_PREFECT = Text(
    "Prefect's UI: {url}  Sign in with the credential in {file}",
    "Interfaz de Prefect: {url}  Acceda con la credencial de {file}",
)


def console(
    port: Annotated[int, Option(min=0, max=65535, metavar="N", help="With 0, any that is free.")] = 8750,
    host: Annotated[str, Option(metavar="ADDRESS", help="Any but loopback needs users.")] = "127.0.0.1",
    public_name: Annotated[
        list[str] | None,
        Option(metavar="NAME", help="A host name by which people reach it, as through a proxy. May be repeated."),
    ] = None,
    config: Annotated[Path | None, Option(metavar="FILE", help="Also serve these schedules.")] = None,
    workspace: o.WorkspaceFolder = None,
    lang: o.Lang = None,
    as_json: o.Json = False,
) -> None:
    """Serve the pages in which people upload, check, issue and download."""

    def announce(address: Address) -> None:
        print_json({"url": address.url}) if as_json else say(_ADDRESS.fill(url=address.url))
        sys.stdout.flush()
        if address.signs_in:
            note(_PRIVATE)
        if config and address.prefect:
            note(_PREFECT.fill(url=address.prefect[0], file=address.prefect[1]))

    place = checked_config(config, workspace)[1] if config else Workspace.at(workspace)
    with suppress(KeyboardInterrupt):
        serve_console(place, host, port, public_name or [], config, lang or "es", announce)
