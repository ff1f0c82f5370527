"""Serves the schedules of `liquida.toml` as deployments."""

import asyncio
import os
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from uuid import UUID

from prefect import State, get_client
from prefect.runner import Runner
from prefect.schedules import Cron
from prefect.states import Scheduled
from prefect.types.entrypoint import EntrypointType

from liquida.base.errors import UsageError
from liquida.flows import firings
from liquida.flows.history import PROCESS_DIED, mark_crashed
from liquida.flows.scheduled import scheduled_settlement
from liquida.pipeline.schedules import NO_CRON_LINE, Bookmark, Schedule
from liquida.reading.values.moments import MADRID
from liquida.store.workspace import Workspace
from liquida.tasks.notices import tell_of_crash

Announce = Callable[[str], None]


def require_cron_lines(schedules: Sequence[Schedule], path: Path) -> None:
    for number, schedule in enumerate(schedules, 1):
        try:
            next(firings.times(schedule.cron, datetime.now(UTC)))
        except (ValueError, StopIteration):
            raise UsageError(f"{path}: schedule {number} cron: {NO_CRON_LINE.format(schedule.cron)}") from None


def serve_schedules(schedules: Sequence[Schedule], workspace: Workspace, announce: Announce) -> None:
    """Returns when the process is told to stop."""
    asyncio.run(_serve(schedules, workspace, announce))


async def _serve(schedules: Sequence[Schedule], workspace: Workspace, announce: Announce) -> None:
    runner = Runner(name="liquida", limit=len(schedules) + 1)
    for schedule in schedules:
        deployment = await scheduled_settlement.ato_deployment(
            schedule.name,
            schedule=Cron(schedule.cron, timezone=MADRID),
            parameters={"schedule": _without_secret(schedule), "workspace": str(workspace.root.absolute())},
            entrypoint_type=EntrypointType.MODULE_PATH,
        )
        deployment_id = await runner.aadd_deployment(deployment)
        announce(f"{schedule.name}: {schedule.regime}, {schedule.period}, at '{schedule.cron}' ({MADRID})")
        await asyncio.to_thread(_close_abandoned, schedule, deployment_id)
        await asyncio.to_thread(_catch_up, Bookmark(workspace, schedule), deployment_id, announce)
    announce("Serving. Stop with Ctrl-C.")
    await runner.start()


def _without_secret(schedule: Schedule) -> dict[str, Any]:
    """The server shows a run's parameters to all. The address goes by the environment, which each run inherits."""
    if not schedule.webhook:
        return schedule.model_dump()
    os.environ[variable := f"LIQUIDA_WEBHOOK_{schedule.name}"] = schedule.webhook
    return schedule.model_dump() | {"webhook": None, "webhook_env": variable}


def _close_abandoned(schedule: Schedule, deployment_id: UUID) -> None:
    """What is running before we start died with the last process, or the machine, and nobody was left to say so."""
    under_way = {"deployment_id": {"any_": [str(deployment_id)]}, "state": {"type": {"any_": ["PENDING", "RUNNING"]}}}
    with get_client(sync_client=True) as client:
        abandoned = client.request("POST", "/flow_runs/filter", json={"flow_runs": under_way}).json()
    for run in abandoned:
        mark_crashed(run["id"])
        tell_of_crash(schedule, schedule.period_at(datetime.fromisoformat(run["expected_start_time"])), PROCESS_DIED)


def _catch_up(bookmark: Bookmark, deployment_id: UUID, announce: Announce) -> None:
    """One run, at the last missed time, takes the earlier ones in order."""
    if missed := firings.missed(bookmark, datetime.now(UTC)):
        periods = ", ".join(map(str, missed))
        announce(f"{bookmark.schedule.name}: catching up {periods}")
        state: State[Any] = Scheduled(scheduled_time=max(missed.values()))
        with get_client(sync_client=True) as client:
            client.create_flow_run_from_deployment(deployment_id, state=state, name=f"{firings.CATCH_UP} {periods}")
