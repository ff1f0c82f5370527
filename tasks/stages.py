"""Each stage of a run as a task. Nothing is cached: the run's id does that, for the run as a whole."""

from collections.abc import Callable
from typing import Any

from prefect import Task, get_run_logger, task
from prefect.cache_policies import NO_CACHE
from prefect.runtime import task_run

from liquida.base.errors import InputsNotReady
from liquida.pipeline.stages import Result, Stage

started_tasks: set[str] = set()
"""The task runs of this process, which a server must have recorded before it is stopped."""


def only_late_inputs(_task: Any, _run: Any, state: Any) -> bool:
    """Whether to retry. Bad data does not mend itself."""
    return isinstance(state.data, InputsNotReady) or isinstance(getattr(state.data, "result", None), InputsNotReady)


def as_task(function: Callable[..., Any], name: str, **options: Any) -> Task[..., Any]:
    return task(name=name, task_run_name=name, cache_policy=NO_CACHE, persist_result=False, **options)(function)


class _Done:
    """What a task returns in place of its result, which Prefect would search for futures, as it would a state."""


class AsTasks:
    """Carries out one run's stages as tasks, each with an edge from the tasks that made what it reads."""

    def __init__(self) -> None:
        self._makers: dict[str, _Done] = {}

    def __call__(self, stage: Stage, work: Callable[[], Result]) -> Result:
        results: list[Result] = []

        def carry_out() -> _Done:
            started_tasks.add(task_run.id)
            get_run_logger().info("%s: %s", stage.name, stage.about)  # The server keeps no description of a task.
            results.append(work())
            return _Done()

        patience = {"retries": 2, "retry_delay_seconds": 2, "retry_condition_fn": only_late_inputs}
        options = patience if stage.phase == "snapshot" else {}
        upstream = {maker for name in stage.reads if (maker := self._makers.get(name))}
        done = as_task(carry_out, stage.name, description=stage.about, **options)(wait_for=list(upstream))
        self._makers.update(dict.fromkeys(stage.makes, done))
        return results[-1]
