"""Each stage of a run as a task. Nothing is cached: the run's id does that, for the run as a whole."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from prefect import State, Task, get_run_logger, task
from prefect.cache_policies import NO_CACHE

from liquida.base.errors import InputsNotReady
from liquida.pipeline.stages import Result, Stage

started_tasks: set[UUID] = set()
"""The task runs of this process, which a server must have recorded before it is stopped."""


def _note_start(_task: Any, run: Any, _state: Any) -> None:
    started_tasks.add(run.id)


def only_late_inputs(_task: Any, _run: Any, state: Any) -> bool:
    """Whether to retry. Bad data does not mend itself."""
    return isinstance(state.data, InputsNotReady) or isinstance(getattr(state.data, "result", None), InputsNotReady)


def as_task(function: Callable[..., Any], name: str, **options: Any) -> Task[..., Any]:
    return task(
        name=name, task_run_name=name, cache_policy=NO_CACHE, persist_result=False, on_running=[_note_start], **options
    )(function)


class AsTasks:
    """Carries out one run's stages as tasks, each with an edge from the tasks that made what it reads."""

    def __init__(self) -> None:
        self._makers: dict[str, State[Any]] = {}

    def __call__(self, stage: Stage, work: Callable[[], Result]) -> Result:
        results: list[Result] = []

        def carry_out() -> None:
            get_run_logger().info("%s", stage.about)  # The server keeps a task's log, and not its description.
            results.append(work())  # Not returned, since Prefect would search it for futures.

        patience = {"retries": 2, "retry_delay_seconds": 2, "retry_condition_fn": only_late_inputs}
        options = patience if stage.phase == "snapshot" else {}
        upstream = {id(maker): maker for name in stage.reads if (maker := self._makers.get(name))}
        as_stage = as_task(carry_out, stage.name, description=stage.about, **options)
        state: State[Any] = as_stage(wait_for=list(upstream.values()), return_state=True)
        state.result()  # Raises what the task raised.
        self._makers.update(dict.fromkeys(stage.makes, state))
        return results[-1]
