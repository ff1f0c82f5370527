"""Makes sure that a server has recorded this process's runs before it is stopped."""

import time
from datetime import datetime

from prefect import get_client
from prefect.client.schemas.filters import TaskRunFilter, TaskRunFilterStartTime
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker

from liquida.tasks.stages import started_tasks

_PATIENCE_SECONDS = 20


def wait_until_recorded(since: datetime) -> None:
    """Task states travel as events, which the server turns into history a moment later."""
    APILogWorker.drain_all(timeout=_PATIENCE_SECONDS)
    EventsWorker.drain_all(timeout=_PATIENCE_SECONDS)
    deadline = time.monotonic() + _PATIENCE_SECONDS
    recent = TaskRunFilter(start_time=TaskRunFilterStartTime(after_=since)).model_dump(mode="json", exclude_unset=True)
    ended = {**recent, "state": {"type": {"any_": ["COMPLETED", "FAILED", "CRASHED", "CANCELLED"]}}}
    with get_client(sync_client=True) as client:
        while time.monotonic() < deadline:
            if client.request("POST", "/task_runs/count", json={"task_runs": ended}).json() >= len(started_tasks):
                return
            time.sleep(0.05)
