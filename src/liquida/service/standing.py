"""What stays up for `serve` and the console: the server and, given a configuration, the schedules."""

import subprocess
import tempfile
import threading
from collections.abc import Callable
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import Self

from filelock import FileLock, Timeout

from liquida.base.errors import LiquidaError, UsageError
from liquida.base.language import Text
from liquida.pipeline.schedules import Config, load_config
from liquida.service import children, server
from liquida.store.workspace import Workspace

_STANDARD_ERROR = 2
_PAUSE_SECONDS = 1
_STOP_SECONDS = 45  # Prefect gives a run that it cancels 30 to end.
_SERVED_ALREADY = Text(
    "The workspace {root} is being served already.", "Ya hay un proceso que atiende las tareas programadas de {root}."
)


def checked_config(path: Path, workspace: Path | None) -> tuple[Config, Workspace]:
    """The configuration and its workspace. Prefect reads the cron lines, in a process of its own: about two seconds."""
    config = load_config(path)
    place = Workspace.at(workspace or config.workspace)
    with tempfile.TemporaryDirectory(prefix="liquida-") as home:
        environment = server.client_environment(Path(home), None)
        with children.start("schedules_process", path, environment=environment, stdout=subprocess.PIPE) as check:
            if check.stdout and (fault := check.stdout.read().decode().strip()):
                raise UsageError(fault)
    return config, place


class StandingServer:
    """Entering returns at once. From then on a thread replaces whichever process dies."""

    def __init__(self, workspace: Workspace, port: int | None = None, config: Path | None = None) -> None:
        self._workspace, self._config = workspace, config
        configured = load_config(config).port if config else 0
        self._port = port or configured
        self._stack, self._stopping = ExitStack(), threading.Event()
        self._schedules: children.Child | None = None
        self.own: server.OwnServer | None = None

    def __enter__(self) -> Self:
        home = server.prefect_home(self._workspace)
        with ExitStack() as stack:
            if self._config:
                try:
                    stack.enter_context(
                        FileLock(self._workspace.root / "serve.lock", blocking=False, thread_local=False)
                    )
                except Timeout:
                    raise LiquidaError(_SERVED_ALREADY.fill(root=self._workspace.root)) from None
            if not server.is_external():
                publish = server.WITH_SCHEDULES if self._config else server.WITHOUT_SCHEDULES
                self.own = stack.enter_context(server.own_server(self._workspace, self._port, publish))
            self.environment = self.own.environment if self.own else server.client_environment(home, None)
            self._keeper = threading.Thread(target=self._keep, name="liquida-server", daemon=True)
            self._keeper.start()
            self._stack = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        with self._stack:
            self._stopping.set()
            self._keeper.join()
            if self._schedules:
                children.stop(self._schedules, _STOP_SECONDS)

    def wait(self, give_up: Callable[[], bool] = lambda: False) -> None:
        """Until our own server answers. One at `PREFECT_API_URL` is tried by its clients."""
        if self.own:
            self.own.wait(give_up)

    def _keep(self) -> None:
        pause = _PAUSE_SECONDS
        with suppress(LiquidaError):
            self.wait(self._stopping.is_set)
        while not self._stopping.is_set():
            replaced = self._replace_the_dead()
            pause = min(2 * pause, 60) if replaced else _PAUSE_SECONDS
            self._stopping.wait(pause)

    def _replace_the_dead(self) -> bool:
        if self.own and not self.own.is_alive:
            self.own.restart()
            with suppress(LiquidaError):
                self.wait(self._stopping.is_set)
            return True
        if self._config and (self._schedules is None or self._schedules.poll() is not None):
            if self._schedules:
                children.stop(self._schedules)
            root = self._workspace.root.absolute()
            self._schedules = children.start(
                "schedules_process", self._config, root, environment=self.environment, stdout=_STANDARD_ERROR
            )
            return True
        return False
