"""Starts the console with its worker, and stops both."""

import os
import shutil
import socket
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path

import uvicorn
from filelock import FileLock, Timeout

from liquida.base.errors import LiquidaError
from liquida.base.language import Language
from liquida.console.app import create_app
from liquida.console.desk import Desk
from liquida.console.entitlement import REPORTS
from liquida.console.guard import Hosts, is_loopback
from liquida.console.jobs import Jobs
from liquida.console.sessions import Sessions, new_secret
from liquida.console.users import Users, console_folder
from liquida.console.wording import word
from liquida.service.worker import WarmWorker
from liquida.store.workspace import Workspace

_STOP_SECONDS = 5
_KEEP_ALIVE_SECONDS = 75  # Longer than clients and proxies keep a connection, so that we never close one in use.


@dataclass(frozen=True)
class Address:
    url: str
    signs_in: bool
    prefect: tuple[str, Path] | None


def serve_console(
    workspace: Workspace,
    host: str,
    port: int,
    public_names: Sequence[str],
    config: Path | None,
    language: Language,
    announce: Callable[[Address], None],
) -> None:
    """Returns, or raises KeyboardInterrupt, when the process is told to stop."""
    users, private = Users(workspace), is_loopback(host) and not public_names
    if not (private or users.everyone()):
        raise LiquidaError(word("needs_users", host=", ".join(public_names) or host))
    token = new_secret() if private and not users.everyone() else None
    hosts = Hosts(public_names) if is_loopback(host) else Hosts([host, socket.gethostname(), *public_names], True)
    with ExitStack() as stack:
        listener = stack.enter_context(_listen(host, port))
        try:
            stack.enter_context(FileLock(console_folder(workspace) / "console.lock", blocking=False))
        except Timeout:
            raise LiquidaError(word("console_running", root=workspace.root)) from None
        shutil.rmtree(console_folder(workspace) / REPORTS, ignore_errors=True)
        worker = stack.enter_context(WarmWorker(workspace, config=config))
        desk = Desk(workspace, worker, Jobs(workspace, worker), Sessions(users, token), language)
        settings = uvicorn.Config(
            create_app(desk, hosts),
            log_level="warning",
            access_log=False,  # It would hold the local person's token.
            server_header=False,
            lifespan="off",
            ws="none",
            timeout_keep_alive=_KEEP_ALIVE_SECONDS,
            timeout_graceful_shutdown=_STOP_SECONDS,
        )
        url = f"http://{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}/"
        announce(Address(f"{url}?token={token}" if token else url, bool(token), worker.ui))
        uvicorn.Server(settings).run([listener])


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        raise LiquidaError(word("cannot_listen", host=host, port=port, cause=cause)) from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # Otherwise each answer waits 40 ms.
    return listener
