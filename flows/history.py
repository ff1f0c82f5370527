"""Makes sure that a server has recorded this process's runs before it is stopped."""

import time
from datetime import datetime

from prefect import get_client
from prefect.events.worker import EventsWorker
from prefect.logging.handlers import APILogWorker

from liquida.tasks.stages import started_tasks

_PATIENCE_SECONDS = 20


def wait_until_recorded(since: datetime) -> None:
    """Task states travel as events, which the server turns into history a moment later."""
    APILogWorker.drain_all(timeout=_PATIENCE_SECONDS)
    EventsWorker.drain_all(timeout=_PATIENCE_SECONDS)
    deadline = time.monotonic() + _PATIENCE_SECONDS
    states = ["COMPLETED", "FAILED", "CRASHED", "CANCELLED"]
    ended = {"start_time": {"after_": since.isoformat()}, "state": {"type": {"any_": states}}}
    with get_client(sync_client=True) as client:
        while time.monotonic() < deadline:
            if client.request("POST", "/task_runs/count", json={"task_runs": ended}).json() >= len(started_tasks):
                return
            time.sleep(0.05)
