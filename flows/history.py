"""Keeps the server's history of runs whole and true."""

import time
from contextlib import suppress
from datetime import datetime
from uuid import UUID

import httpx
from prefect import get_client
from prefect.events.worker import EventsWorker
from prefect.exceptions import ObjectNotFound
from prefect.logging.handlers import APILogWorker
from prefect.states import Crashed

from liquida.base.errors import LiquidaError
from liquida.base.language import Text
from liquida.tasks.stages import started_tasks

PROCESS_DIED = "Its process died."
_PATIENCE_SECONDS = 20
_UNUSABLE = Text(
    "The server at PREFECT_API_URL cannot be used: {cause}. Unset it, or use --direct.",
    "No se puede usar el servidor de PREFECT_API_URL: {cause}. Quite esa variable o use --direct.",
)


def require_reachable() -> None:
    try:
        with get_client(sync_client=True) as client:
            client.request("POST", "/flows/count")
    except (httpx.HTTPError, httpx.InvalidURL, RuntimeError, ValueError) as error:
        raise LiquidaError(_UNUSABLE.fill(cause=str(error).partition("\n")[0])) from None


def mark_crashed(flow_run_id: str) -> None:
    """A run whose process was killed would show as running for ever, and so would its tasks and subflows."""
    running = {"state": {"type": {"any_": ["RUNNING"]}}}
    subflows = {"flow_runs": {"parent_flow_run_id": {"any_": [flow_run_id]}, **running}}
    tasks = {"flow_runs": {"id": {"any_": [flow_run_id]}}, "task_runs": running}
    with suppress(httpx.HTTPError, ObjectNotFound), get_client(sync_client=True) as client:
        for subflow in client.request("POST", "/flow_runs/filter", json=subflows).json():
            mark_crashed(subflow["id"])
        for task_run in client.request("POST", "/task_runs/filter", json=tasks).json():
            client.set_task_run_state(task_run["id"], Crashed(message=PROCESS_DIED), force=True)
        if (state := client.read_flow_run(UUID(flow_run_id)).state) and not state.is_final():
            client.set_flow_run_state(flow_run_id, Crashed(message=PROCESS_DIED))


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
