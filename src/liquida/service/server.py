"""Finds or starts a Prefect server, without importing Prefect, which reads its settings on import."""

import base64
import http.client
import os
import secrets
import socket
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import asdict, dataclass
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from filelock import FileLock, Timeout

from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.base.offline import TELEMETRY_OFF
from liquida.service import children
from liquida.store.storage import Damaged, json_bytes, read_json, write_atomically
from liquida.store.workspace import Workspace

HOST = "127.0.0.1"
WITH_SCHEDULES, WITHOUT_SCHEDULES = "server.json", "console.json"
"""In the workspace's `prefect/`, the files in which a server that stays up leaves its port and credential."""
_START_SECONDS = 300
_PORT_IN_USE = Text(
    "Port {port} is in use. Set another `port` in the configuration.",
    "El puerto {port} está ocupado. Indique otro `port` en la configuración.",
)
_NOT_STARTED = Text(
    "Prefect's server did not start; see {log}. --direct needs none.",
    "El servidor de Prefect no ha arrancado; consulte {log}. Con --direct no hace falta.",
)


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


class OwnServer:
    """A server on loopback, with its database in `home`. With a file to `publish` its address in, it has a UI too."""

    def __init__(self, home: Path, port: int, publish: Path | None = None) -> None:
        self.home, self.published_in = home, publish
        self.address = Address(_free_port(port), f"liquida:{secrets.token_urlsafe(24)}")
        self.environment = client_environment(home, self.address)
        self._start()

    def _start(self) -> None:
        settings = {
            "PREFECT_SERVER_API_AUTH_STRING": self.address.credential,
            "PREFECT_SERVER_API_PORT": str(self.address.port),
            "PREFECT_SERVER_REGISTER_BLOCKS_ON_START": "false",
            # By default each change of a task's state is a transaction, which costs more than many a step.
            "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_BATCH_SIZE": "500",
            "PREFECT_SERVER_SERVICES_TASK_RUN_RECORDER_FLUSH_INTERVAL": "1",  # It reads 0.4 as 0, and then spins.
            "PREFECT_SERVER_SERVICES_EVENT_PERSISTER_BATCH_SIZE": "500",
            "PREFECT_SERVER_UI_SHOW_PROMOTIONAL_CONTENT": "false",
            "PREFECT_SERVER_UI_STATIC_DIRECTORY": str(self.home / "ui"),
            "PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "WARNING",
        }
        arguments = [self.address.port, *(["ui"] if self.published_in else [])]
        with (self.home / "server.log").open("wb") as log:
            self._process = children.start(
                "server_process",
                *arguments,
                environment=self.environment | settings,
                stdout=log,
                stderr=log,
                cwd=self.home,
            )

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def restart(self) -> None:
        """At the same address, so that its clients find it again."""
        children.stop(self._process)
        self._start()

    def wait(self, give_up: Callable[[], bool] = lambda: False) -> None:
        deadline = time.monotonic() + _START_SECONDS
        while not self.address.answers():
            if not self.is_alive or time.monotonic() > deadline or give_up():
                raise LiquidaError(_NOT_STARTED.fill(log=self.home / "server.log"))
            time.sleep(0.05)
        if self.published_in:
            write_atomically(self.published_in, json_bytes(asdict(self.address)), mode=0o600)

    def stop(self) -> None:
        children.stop(self._process)  # What it has recorded is committed, and an orderly shutdown takes seconds.
        if self.published_in:
            self.published_in.unlink(missing_ok=True)


def prefect_home(workspace: Workspace) -> Path:
    workspace.create()
    home = (workspace.root / "prefect").absolute()
    home.mkdir(mode=0o700, exist_ok=True)
    return home


def is_external() -> bool:
    return bool(os.environ.get("PREFECT_API_URL"))


def client_environment(home: Path, ours: Address | None) -> dict[str, str]:
    """The whole environment of a process that uses our server, or else the one at `PREFECT_API_URL`."""
    environment = dict(os.environ)
    if ours:  # The user's settings are meant for another server.
        environment = {name: value for name, value in environment.items() if not name.startswith("PREFECT_")}
        environment["PREFECT_API_URL"] = f"http://{HOST}:{ours.port}/api"
        environment["PREFECT_UI_URL"] = (
            f"http://{HOST}:{ours.port}/v2"  # In the older UI, a link never asks to sign in.
        )
        environment["PREFECT_API_AUTH_STRING"] = ours.credential
        for name in ("no_proxy", "NO_PROXY"):
            environment[name] = ",".join(filter(None, [environment.get(name), HOST]))
    environment.pop("PREFECT_PROFILE", None)
    return (
        environment | TELEMETRY_OFF | {"PREFECT_HOME": str(home), "PREFECT_PROFILES_PATH": str(home / "profiles.toml")}
    )


@contextmanager
def own_server(workspace: Workspace, port: int = 0, publish: str | None = None) -> Iterator[OwnServer]:
    """Two servers never share a database: one that finds the first in use takes the next."""
    first = prefect_home(workspace)
    with ExitStack() as stack:
        for number in count(1):
            home = first if number == 1 else first / f"beside-{number}"
            home.mkdir(exist_ok=True)
            with suppress(Timeout):
                stack.enter_context(FileLock(home / "server.lock", blocking=False, thread_local=False))
                break
        server = OwnServer(home, port, first / publish if publish else None)
        stack.callback(server.stop)
        yield server


@contextmanager
def prefect_server(workspace: Workspace) -> Iterator[Callable[[], None]]:
    """Points this process at `PREFECT_API_URL`, else at the workspace's server, else at one that lives for this block.

    Gives a function that waits until the server is up, so that the caller can do its slow imports meanwhile.
    """
    home = prefect_home(workspace)
    if is_external():
        _enter(client_environment(home, None))
        yield _require_reachable
    elif served := _served(home):
        _enter(client_environment(home, served))
        yield lambda: None
    else:
        with own_server(workspace) as server, ExitStack() as stack:
            _enter(server.environment)

            def wait() -> None:
                server.wait()
                stack.callback(_keep_history, server, datetime.now(UTC))

            yield wait


def _enter(environment: dict[str, str]) -> None:
    for name in os.environ.keys() - environment.keys():
        del os.environ[name]
    os.environ.update(environment)
    os.environ.setdefault("PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL", "CRITICAL")  # The logs still go to the server.


def _served(home: Path) -> Address | None:
    for name in (WITH_SCHEDULES, WITHOUT_SCHEDULES):
        with suppress(Damaged, TypeError, OSError):
            if (address := Address(**read_json(home / name))).answers():
                return address
    return None


def _free_port(wanted: int) -> int:
    try:
        with socket.create_server((HOST, wanted)) as probe:
            return int(probe.getsockname()[1])
    except OSError:
        raise LiquidaError(_PORT_IN_USE.fill(port=wanted)) from None


def _keep_history(server: OwnServer, since: datetime) -> None:
    from liquida.flows.history import wait_until_recorded

    if server.is_alive:
        wait_until_recorded(since)


def _require_reachable() -> None:
    from liquida.flows.history import require_reachable

    require_reachable()
