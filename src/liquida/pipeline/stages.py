"""A stage of a run, and the two ways to carry one out: directly, or as a task of a flow."""

import logging
import time
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import Literal, Protocol, TypeVar

Result = TypeVar("Result")
Phase = Literal["snapshot", "ingest", "gate", "calculate", "report", "publish"]

progress = logging.getLogger("liquida.progress")
_DOING: dict[Phase, str] = {
    "snapshot": "Copying the inputs",
    "ingest": "Reading the tables",
    "gate": "Checking the inputs",
    "calculate": "Calculating",
    "report": "Writing the reports",
    "publish": "Publishing",
}


@dataclass(frozen=True)
class Stage:
    """`reads` and `makes` name tables, or other things that stages hand on. A flow derives its edges from them."""

    phase: Phase
    name: str
    about: str
    reads: Collection[str] = ()
    makes: Collection[str] = ()


class Runner(Protocol):
    def __call__(self, stage: Stage, work: Callable[[], Result]) -> Result: ...


def directly(stage: Stage, work: Callable[[], Result]) -> Result:
    return work()


@dataclass
class Timed:
    """A runner that tells of each stage, and adds up the seconds of each phase."""

    runner: Runner = directly
    seconds: dict[str, float] = field(default_factory=dict)
    _told: int = 0

    def __call__(self, stage: Stage, work: Callable[[], Result]) -> Result:
        # The gate and the steps take turns, and whoever watches should see the run move only forwards.
        self._told = max(self._told, list(_DOING).index(stage.phase))
        phase = list(_DOING)[self._told]
        progress.info("%s: %s", _DOING[phase], stage.name, extra={"phase": phase})
        start = time.perf_counter()
        try:
            return self.runner(stage, work)
        finally:
            self.seconds[stage.phase] = round(self.seconds.get(stage.phase, 0) + time.perf_counter() - start, 3)
