"""Each stage of a run as a task. Nothing is cached: the run's id does that, for the run as a whole."""

from collections.abc import Callable
from typing import Any
from uuid import UUID

from prefect import Task, task
from prefect.cache_policies import NO_CACHE

from liquida.base.errors import InputsNotReady
from liquida.issuing import ledger
from liquida.pipeline import stages
from liquida.pipeline.stages import Stages

started_tasks: set[UUID] = set()
"""The task runs of this process, which a server must have recorded before it is stopped."""


def _note_start(_task: Any, run: Any, _state: Any) -> None:
    started_tasks.add(run.id)


def only_late_inputs(_task: Any, _run: Any, state: Any) -> bool:
    """Whether to retry. Bad data does not mend itself."""
    return isinstance(state.data, InputsNotReady) or isinstance(getattr(state.data, "result", None), InputsNotReady)


def as_task(function: Callable[..., Any], run_name: str, **options: Any) -> Task[..., Any]:
    return task(
        name=function.__name__.strip("_"),
        task_run_name=run_name,
        cache_policy=NO_CACHE,
        persist_result=False,
        on_running=[_note_start],
        **options,
    )(function)


STAGES = Stages(
    snapshot=as_task(
        stages.snapshot, "snapshot", retries=2, retry_delay_seconds=2, retry_condition_fn=only_late_inputs
    ),
    read=as_task(stages.read, "read {table}"),
    gate=as_task(stages.gate, "gate"),
    calculate=as_task(stages.calculate, "calculate {step}"),
    collect=as_task(stages.collect, "collect figures"),
    report=as_task(stages.report, "report {folder}"),
    summarise=as_task(stages.summarise, "summarise"),
    publish=as_task(stages.publish, "publish"),
)
issue_run = as_task(ledger.issue, "issue")
