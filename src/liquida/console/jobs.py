"""Settlements handed to the worker. Each is on disk before it starts, and is the record of who submitted its run."""

import secrets
import shutil
import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, dataclass, replace
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
from typing import Any, Literal, Protocol
from urllib.parse import urlsplit

from liquida.base.language import Text
from liquida.console.users import console_folder
from liquida.console.wording import word
from liquida.store.run import Run, manifest_of
from liquida.store.storage import json_bytes, read_json, write_atomically
from liquida.store.workspace import Workspace, finished_at


class Worker(Protocol):
    ready: bool

    @property
    def ui(self) -> tuple[str, Path] | None: ...

    def submit(self, arguments: Mapping[str, Any], on_event: Callable[[dict[str, Any]], None]) -> None: ...


@dataclass(frozen=True)
class Job:
    id: str
    by: str
    builds_on: list[str]
    """Who submitted the draft that it mends, and so answers for its run too."""
    regime: str
    year: int
    month: int | None
    what_if: bool
    submitted: str
    state: Literal["queued", "running", "done", "failed"] = "queued"
    stage: str | None = None
    ended: str | None = None
    run_id: str | None = None
    error: dict[str, str] | None = None
    flow_run_url: str | None = None

    @property
    def failure(self) -> Text | None:
        return Text(**self.error) if self.error else None

    def may_have_made(self, run: Run) -> bool:
        """A run is stored a moment before its job hears of it, and a kill may come in between."""
        if self.run_id or self.what_if or (self.ended and not self.stage):
            return self.run_id == run.id
        manifest = manifest_of(run)
        same_period = (self.regime, self.year, self.month) == (manifest["regime"], manifest["year"], manifest["month"])
        return same_period and self.submitted <= finished_at(run) <= (self.ended or _now())


class Jobs:
    def __init__(self, workspace: Workspace, worker: Worker) -> None:
        """What an earlier console left unfinished has failed."""
        home, self._worker, self._lock = console_folder(workspace), worker, threading.Lock()
        self._records, self._uploads = home / "jobs", home.absolute() / "uploads"
        self._records.mkdir(exist_ok=True)
        shutil.rmtree(self._uploads, ignore_errors=True)
        self._jobs = {path.stem: Job(**read_json(path)) for path in self._records.glob("*.json")}
        for job in self.everyone():
            if not job.ended:
                self._hear(job.id, {"state": "failed", "error": word("interrupted")._asdict()})

    def new_folder(self) -> Path:
        """For a job's files. It gives the job its id, and goes when the job ends."""
        (folder := self._uploads / secrets.token_hex(8)).mkdir(parents=True)
        return folder

    def submit(self, folder: Path, arguments: Mapping[str, Any], by: str, builds_on: Iterable[str] = ()) -> Job:
        """`arguments` are those of the flow `settle`."""
        period = arguments["regime"], arguments["year"], arguments["month"]
        job = Job(folder.name, by, sorted(builds_on), *period, bool(arguments.get("what_ifs")), _now())
        self._keep(job)
        self._worker.submit(arguments, partial(self._hear, job.id))
        return job

    def get(self, job_id: str) -> Job | None:
        return self._jobs.get(job_id)

    def everyone(self) -> list[Job]:
        """Oldest first."""
        with self._lock:
            return sorted(self._jobs.values(), key=lambda job: job.submitted)

    def flow_run_link(self, job: Job) -> str | None:
        """Our own Prefect server keeps its history from one start to the next, and perhaps not its port."""
        if job.flow_run_url and self._worker.ui:
            return self._worker.ui[0] + urlsplit(job.flow_run_url).path
        return job.flow_run_url

    def _hear(self, job_id: str, event: dict[str, Any]) -> None:
        told = {key: event[key] for key in ("state", "stage", "run_id", "error", "flow_run_url") if event.get(key)}
        job = replace(self._jobs[job_id], **told)
        if job.state in ("done", "failed"):
            job = replace(job, ended=_now())
            shutil.rmtree(self._uploads / job_id, ignore_errors=True)
        try:
            self._keep(job)
        finally:  # On a full disk too, nobody must be left waiting.
            self._jobs[job_id] = job

    def _keep(self, job: Job) -> None:
        write_atomically(self._records / f"{job.id}.json", json_bytes(asdict(job)))
        with self._lock:
            self._jobs[job.id] = job


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="microseconds")
