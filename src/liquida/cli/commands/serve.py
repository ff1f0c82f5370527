"""`liquida serve`."""

import time
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Option

from liquida.base.language import Text
from liquida.base.resources import package_folder
from liquida.cli import options as o
from liquida.cli.output import note
from liquida.service.server import HOST
from liquida.service.standing import StandingServer, checked_config

_STARTING = Text("Starting Prefect...", "Arrancando Prefect...")
_UI = Text(
    "Prefect's UI: {url}  Sign in with the credential in {file}",
    "Interfaz de Prefect: {url}  Acceda con la credencial de {file}",
)


def serve(
    config: Annotated[Path, Option(metavar="FILE", help="The schedules.")] = Path("liquida.toml"),
    workspace: o.WorkspaceFolder = None,
    example: Annotated[bool, Option("--example", help="Print a commented configuration, and exit.")] = False,
    lang: o.Lang = None,
) -> None:
    """Run the schedules, with Prefect's server and UI on 127.0.0.1, or on PREFECT_API_URL."""
    if example:
        print((package_folder("service") / "liquida.example.toml").read_text(encoding="utf-8"), end="")
        return

    settings, place = checked_config(config, workspace)
    with suppress(KeyboardInterrupt), StandingServer(place, config=config) as server:
        note(_STARTING)
        server.wait()
        if server.own:
            note(_UI.fill(url=f"http://{HOST}:{settings.port}", file=server.own.published_in))
        while True:
            time.sleep(3600)
