"""Serves the schedules of `liquida.toml` as deployments."""

import asyncio
from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from typing import Any

from prefect import State, get_client
from prefect.runner import Runner
from prefect.schedules import Cron
from prefect.states import Scheduled
from prefect.types.entrypoint import EntrypointType

from liquida.flows.scheduled import scheduled_settlement
from liquida.pipeline.schedules import Bookmark, Schedule
from liquida.reading.values.moments import MADRID
from liquida.store.workspace import Workspace


def serve_schedules(schedules: Sequence[Schedule], workspace: Workspace, announce: Callable[[str], None]) -> None:
    """Returns when the process is told to stop."""
    asyncio.run(_serve(schedules, workspace, announce))


async def _serve(schedules: Sequence[Schedule], workspace: Workspace, announce: Callable[[str], None]) -> None:
    runner = Runner(name="liquida", limit=len(schedules) + 1)
    for schedule in schedules:
        deployment = await scheduled_settlement.ato_deployment(
            schedule.name,
            schedule=Cron(schedule.cron, timezone=MADRID),
            parameters={"schedule": schedule.model_dump(), "workspace": str(workspace.root.absolute())},
            entrypoint_type=EntrypointType.MODULE_PATH,
        )
        deployment_id = await runner.aadd_deployment(deployment)
        announce(f"{schedule.name}: {schedule.regime}, {schedule.period}, at '{schedule.cron}' ({MADRID})")
        if missed := Bookmark(workspace, schedule).missed(datetime.now(UTC)):
            announce(f"{schedule.name}: catching up {', '.join(map(str, missed))}")
            async with get_client() as client:  # One run, at the last missed time, takes the earlier ones in order.
                state: State[Any] = Scheduled(scheduled_time=max(missed.values()))
                await client.create_flow_run_from_deployment(deployment_id, state=state)
    announce("Serving. Stop with Ctrl-C.")
    await runner.start()
