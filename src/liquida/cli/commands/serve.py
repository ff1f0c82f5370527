"""`liquida serve`."""

from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Annotated

from filelock import FileLock, Timeout
from typer import Option

from liquida.base.errors import LiquidaError
from liquida.base.resources import package_folder
from liquida.cli import options as o
from liquida.cli.output import note
from liquida.pipeline.schedules import load_config
from liquida.service.server import HOST, address_file, prefect_server
from liquida.store.workspace import Workspace


def serve(
    config: Annotated[Path, Option(metavar="FILE", help="The schedules.")] = Path("liquida.toml"),
    workspace: o.WorkspaceFolder = None,
    example: Annotated[bool, Option("--example", help="Print a commented configuration, and exit.")] = False,
) -> None:
    """Run the schedules, with Prefect's server and UI on 127.0.0.1, or on PREFECT_API_URL."""
    if example:
        print((package_folder("service") / "liquida.example.toml").read_text(encoding="utf-8"), end="")
        return

    settings = load_config(config)
    place = Workspace.at(workspace or settings.workspace)
    place.create()
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        try:
            stack.enter_context(FileLock(place.root / "serve.lock", blocking=False))
        except Timeout:
            raise LiquidaError(f"The workspace {place.root} is being served already.") from None
        note("Starting Prefect...")
        wait = stack.enter_context(prefect_server(place, serve_on=settings.port))
        from liquida.flows.serving import serve_schedules

        wait()
        if address_file(place).exists():
            note(f"Prefect's UI: http://{HOST}:{settings.port}  Sign in with the credential in {address_file(place)}")
        serve_schedules(settings.schedule, place, note)
