"""Finds or starts the Prefect server for a command. Prefect reads its settings on import, so this comes first."""

import base64
import http.client
import os
import secrets
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

import httpx
from filelock import FileLock, Timeout

from liquida.base.errors import LiquidaError
from liquida.base.offline import turn_telemetry_off
from liquida.store.storage import Damaged, json_bytes, read_json, write_atomically
from liquida.store.workspace import Workspace

HOST = "127.0.0.1"
_START_SECONDS = 300


@dataclass(frozen=True)
class Address:
    port: int
    credential: str

    def answers(self) -> bool:
        """Only our own server knows the credential."""
        connection = http.client.HTTPConnection(HOST, self.port, timeout=10)
        try:
            token = base64.b64encode(self.credential.encode()).decode()
            connection.request("GET", "/api/admin/version", headers={"Authorization": f"Basic {token}"})
            return connection.getresponse().status == http.client.OK
        except (OSError, http.client.HTTPException):
            return False
        finally:
            connection.close()

    def use(self) -> None:
        os.environ.update(PREFECT_API_URL=f"http://{HOST}:{self.port}/api", PREFECT_API_AUTH_STRING=self.credential)
        for name in ("no_proxy", "NO_PROXY"):
            os.environ[name] = ",".join(filter(None, [os.environ.get(name), HOST]))


def address_file(workspace: Workspace) -> Path:
    return workspace.root / "prefect" / "server.json"


@contextmanager
def prefect_server(workspace: Workspace, *, serve_on: int | None = None) -> Iterator[Callable[[], None]]:
    """Points Prefect at `PREFECT_API_URL`, else at the workspace's `serve`, else at a server that lives for this block.

    Gives a function that waits until the server is up, so that the caller can do its slow imports meanwhile.
    """
    workspace.create()
    turn_telemetry_off()
    home = (workspace.root / "prefect").absolute()
    home.mkdir(mode=0o700, exist_ok=True)
    if os.environ.get("PREFECT_API_URL"):
        _use_home(home, quiet=not serve_on)
        yield _require_reachable
        return
    for name in [name for name in os.environ if name.startswith("PREFECT_")]:  # They are meant for another server.
        del os.environ[name]
    turn_telemetry_off()
    with ExitStack() as stack:
        if not serve_on and (served := _served(workspace)):
            _use_home(home, quiet=True)
            served.use()
            yield lambda: None
            return
        _use_home(home := _free_home(home, stack), quiet=not serve_on)
        address = Address(_free_port(serve_on or 0), f"liquida:{secrets.token_urlsafe(24)}")
        address.use()
        process = stack.enter_context(_running(home, address, with_ui=bool(serve_on)))

        def wait() -> None:
            _wait_for(process, address, home)
            stack.callback(_keep_history, process, datetime.now(UTC))
            if serve_on:
                write_atomically(address_file(workspace), json_bytes(asdict(address)), mode=0o600)
                stack.callback(address_file(workspace).unlink, missing_ok=True)

        yield wait


def _use_home(home: Path, *, quiet: bool) -> None:
    os.environ.update(PREFECT_HOME=str(home), PREFECT_PROFILES_PATH=str(home / "profiles.toml"))
    os.environ.pop("PREFECT_PROFILE", None)
    if quiet:  # The logs still go to the server.
        os.environ.setdefault("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "CRITICAL")


def _served(workspace: Workspace) -> Address | None:
    with suppress(Damaged, TypeError, OSError):
        if (address := Address(**read_json(address_file(workspace)))).answers():
            return address
    return None


def _free_home(first: Path, stack: ExitStack) -> Path:
    """Two servers never share a database: a command that finds the first in use takes the next."""
    for number in count(1):
        home = first if number == 1 else first / f"beside-{number}"
        home.mkdir(exist_ok=True)
        with suppress(Timeout):
            stack.enter_context(FileLock(home / "server.lock", blocking=False))
            break
    return home


def _free_port(wanted: int) -> int:
    try:
        with socket.create_server((HOST, wanted)) as probe:
            return int(probe.getsockname()[1])
    except OSError:
        raise LiquidaError(f"Port {wanted} is in use. Set another `port` in the configuration.") from None


@contextmanager
def _running(home: Path, address: Address, *, with_ui: bool) -> Iterator[subprocess.Popen[bytes]]:
    settings = {
        "PREFECT_SERVER_API_AUTH_STRING": address.credential,
        "PREFECT_SERVER_API_PORT": str(address.port),
        "PREFECT_SERVER_REGISTER_BLOCKS_ON_START": "false",
        "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_FLUSH_INTERVAL": "1",
        "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
        "PREFECT_SERVER_UI_STATIC_DIRECTORY": str(home / "ui"),
        "PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "WARNING",
    }
    command = [sys.executable, "-P", "-m", "liquida.service.server_process", str(address.port), *(["ui"] * with_ui)]
    with (home / "server.log").open("wb") as log:
        # In a group of its own, so that Ctrl-C reaches only us, and we stop it once the history is in.
        process = subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=log, stderr=log, cwd=home, env={**os.environ, **settings},
            start_new_session=True, creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )  # fmt: skip
    try:
        yield process
    finally:
        process.kill()  # What it has recorded is committed, and an orderly shutdown takes seconds.
        process.communicate()


def _wait_for(process: subprocess.Popen[bytes], address: Address, home: Path) -> None:
    deadline = time.monotonic() + _START_SECONDS
    while not address.answers():
        if process.poll() is not None or time.monotonic() > deadline:
            raise LiquidaError(f"Prefect's server did not start; see {home / 'server.log'}. --direct needs none.")
        time.sleep(0.05)


def _keep_history(process: subprocess.Popen[bytes], since: datetime) -> None:
    from liquida.flows.history import wait_until_recorded

    if process.poll() is None:
        wait_until_recorded(since)


def _require_reachable() -> None:
    from prefect import get_client

    try:
        with get_client(sync_client=True) as client:
            client.request("POST", "/flows/count")
    except (httpx.HTTPError, httpx.InvalidURL, RuntimeError, ValueError) as error:
        cause = str(error).partition("\n")[0]
        raise LiquidaError(
            f"The server at PREFECT_API_URL cannot be used: {cause}. Unset it, or use --direct."
        ) from None
