"""A process with everything imported, which runs the `settle` flow for a caller that imports none of it."""

import json
import logging
import queue
import subprocess
import threading
from collections.abc import Callable, Mapping
from contextlib import ExitStack, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.service import children
from liquida.service.server import HOST, prefect_home
from liquida.service.standing import StandingServer
from liquida.store.workspace import Workspace

Event = dict[str, Any]
_STOP_SECONDS = 10
_DIED = Text(
    "The process that settles ended unexpectedly, and is being replaced. Try again; the cause is in {log}.",
    "El proceso que liquida ha terminado de forma inesperada y se está sustituyendo. Vuelva a intentarlo; "
    "la causa figura en {log}.",
)
_STOPPED = Text(
    "The service was stopped before this settlement ended. Submit it again.",
    "El servicio se detuvo antes de terminar esta liquidación. Vuelva a enviarla.",
)


@dataclass(frozen=True)
class _Job:
    line: bytes
    on_event: Callable[[Event], None]

    def tell(self, event: Event) -> None:
        try:
            self.on_event(event)
        except Exception:  # A listener's fault must not stop the jobs that follow.
            logging.getLogger(__name__).exception("A job's listener failed.")

    def fail(self, why: Text) -> None:
        self.tell({"state": "failed", "error": why._asdict()})


class WarmWorker:
    """Owns Prefect's server, on the port `serve_on` or any, and one worker. With `config`, it serves the schedules too.

    Entering returns at once. Jobs run one at a time, in order, and each ends with exactly one `done` or `failed`.
    """

    def __init__(self, workspace: Workspace, serve_on: int | None = None, config: Path | None = None) -> None:
        self.ready = False
        self._workspace, self._server = workspace, StandingServer(workspace, serve_on, config)
        self._jobs: queue.SimpleQueue[_Job] = queue.SimpleQueue()
        self._stopping, self._changing = threading.Event(), threading.Lock()
        self._process: children.Child | None = None
        self._interrupted: str | None = None

    def __enter__(self) -> Self:
        self._log = prefect_home(self._workspace) / "worker.log"
        self._log.write_bytes(b"")
        self._stack = ExitStack()
        self._stack.enter_context(self._server)
        self._thread = threading.Thread(target=self._supervise, name="liquida-worker", daemon=True)
        self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        with self._stack:
            with self._changing:
                self._stopping.set()
                if self._process:
                    children.stop(self._process, _STOP_SECONDS if self.ready else 0)
            self._thread.join()
            self._fail_waiting(_STOPPED)

    @property
    def ui(self) -> tuple[str, Path] | None:
        """The address of our own server's UI, and the file that holds its credential."""
        own = self._server.own
        return (f"http://{HOST}:{own.address.port}", own.published_in) if own and own.published_in else None

    def submit(self, arguments: Mapping[str, Any], on_event: Callable[[Event], None]) -> None:
        """Queues a run of `liquida.flows.settle`, in this workspace. `on_event` is called from another thread."""
        given = {"workspace": str(self._workspace.root.absolute()), **arguments}
        self._jobs.put(_Job(_line({"settle": given}), on_event))
        if self._stopping.is_set():
            self._fail_waiting(_STOPPED)

    def _supervise(self) -> None:
        pause = 1
        while process := self._start():
            try:
                self._warm(process)
                self.ready, pause = True, 1
                self._serve(process)
            except LiquidaError as error:  # It could not start, so nobody is kept waiting for it.
                self._fail_waiting(_STOPPED if self._stopping.is_set() else error.text)
                self._stopping.wait(pause := min(2 * pause, 30))
            finally:
                self.ready = False
                with self._changing:
                    children.stop(process)
                if process.stdout:
                    process.stdout.close()

    def _start(self) -> children.Child | None:
        with self._changing, self._log.open("ab") as log:
            if self._stopping.is_set():
                return None
            environment = {"PREFECT_LOGGING_HANDLERS_CONSOLE_LEVEL": "WARNING", **self._server.environment}
            self._process = children.start(
                "worker_process", environment=environment, stdout=subprocess.PIPE, stderr=log
            )
            return self._process

    def _warm(self, process: children.Child) -> None:
        """The worker imports while the server starts."""
        self._server.wait(self._stopping.is_set)
        _send(process, _line({"interrupted": self._interrupted}))
        answer = _receive(process)
        if answer is None or answer["state"] != "ready":
            raise LiquidaError(Text(**answer["error"]) if answer else _DIED.fill(log=self._log))
        self._interrupted = None

    def _serve(self, process: children.Child) -> None:
        while process.poll() is None and not self._stopping.is_set():
            with suppress(queue.Empty):
                if not self._carry_out(process, self._jobs.get(timeout=0.1)):
                    return

    def _carry_out(self, process: children.Child, job: _Job) -> bool:
        """False if the worker died."""
        self._wait_for_the_server()
        _send(process, job.line)
        while event := _receive(process):
            self._interrupted = event.pop("flow_run_id", None)
            job.tell(event)
            if event["state"] != "running":
                return True
        self.ready = False
        job.fail(_STOPPED if self._stopping.is_set() else _DIED.fill(log=self._log))
        return False

    def _wait_for_the_server(self) -> None:
        """It may be being replaced. If it stays away, the job fails by itself."""
        with suppress(LiquidaError):
            self._server.wait(self._stopping.is_set)

    def _fail_waiting(self, why: Text) -> None:
        with suppress(queue.Empty):
            while True:
                self._jobs.get_nowait().fail(why)


def _line(message: Mapping[str, Any]) -> bytes:
    return json.dumps(message).encode() + b"\n"


def _send(process: children.Child, line: bytes) -> None:
    with suppress(OSError, ValueError):  # It has died, which the next read finds.
        if process.stdin:
            process.stdin.write(line)
            process.stdin.flush()


def _receive(process: children.Child) -> Event | None:
    line = process.stdout.readline() if process.stdout else b""
    return dict(json.loads(line)) if line.endswith(b"\n") else None
