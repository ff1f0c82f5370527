"""What every route works with."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache, partial
from pathlib import Path
from typing import TypeVar

from anyio import CapacityLimiter, to_thread

from liquida.base.errors import LiquidaError
from liquida.base.language import Language
from liquida.console.jobs import Jobs, Worker
from liquida.console.sessions import Sessions
from liquida.console.wording import not_found
from liquida.store.run import EXECUTION, MANIFEST, Run, manifest_of
from liquida.store.workspace import Workspace, finished_at

Result = TypeVar("Result")
_SLOW_AT_ONCE = 2


@dataclass(frozen=True)
class Desk:
    workspace: Workspace
    worker: Worker
    jobs: Jobs
    sessions: Sessions
    language: Language = "es"
    _slow: CapacityLimiter = field(default_factory=partial(CapacityLimiter, _SLOW_AT_ONCE))

    def find(self, reference: str) -> Run:
        """By its id, the start of one, or `latest`."""
        if reference.isascii() and reference.isalnum() and (found := self._stored(reference[:64].lower())):
            return found[0]
        try:
            return self.workspace.find(reference)
        except LiquidaError:
            raise not_found() from None

    def runs(self) -> list[tuple[Run, str]]:
        """Each with the time at which it finished, newest first. A damaged one is for `verify` to report."""
        found = []
        for folder in (self.workspace.root / "runs").glob("*"):
            try:
                found.append(self._stored(folder.name))
            except LiquidaError:
                continue
        return sorted(filter(None, found), key=lambda entry: entry[1], reverse=True)

    async def slowly(self, work: Callable[[], Result]) -> Result:
        """Slow work takes turns, and waits for its turn without a thread, so that pages go on answering."""
        return await to_thread.run_sync(work, abandon_on_cancel=True, limiter=self._slow)

    def _stored(self, run_id: str) -> tuple[Run, str] | None:
        folder = self.workspace.root / "runs" / run_id
        try:
            return _read(folder, tuple((folder / name).stat().st_mtime_ns for name in (MANIFEST, EXECUTION)))
        except OSError:
            return None


@lru_cache(maxsize=2048)
def _read(folder: Path, _written: tuple[int, ...]) -> tuple[Run, str]:
    """A run never changes, and checking its seal at each request would be most of a page's time."""
    manifest_of(run := Run(folder))
    return run, finished_at(run)
