"""When a schedule fired, by the very parser that fires it; and which firings are still owed."""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from itertools import takewhile

from prefect import get_client
from prefect.client.schemas import FlowRun, State
from prefect.server.schemas.schedules import CronSchedule
from prefect.utilities.asyncutils import run_coro_as_sync

from liquida.base.period import Period
from liquida.pipeline.schedules import Bookmark, Schedule
from liquida.reading.values.moments import MADRID

FLOW, CATCH_UP = "scheduled-settlement", "catch-up"
_SHUTDOWN = "Runner is shutting down."  # Prefect cancels what is under way when it stops, and that is owed still.
_AT_ONCE = 50


def times(cron: str, after: datetime) -> Iterator[datetime]:
    """Raises `ValueError` for a line that Prefect cannot read, or that never fires."""
    schedule = CronSchedule(cron=cron, timezone=MADRID)
    dates: list[datetime] | None
    while dates := run_coro_as_sync(schedule.get_dates(_AT_ONCE, after + timedelta(microseconds=1))):
        for date in dates:
            yield (after := datetime.fromtimestamp(date.timestamp(), UTC))


def firings(schedule: Schedule, after: datetime, until: datetime) -> dict[Period, datetime]:
    """For each period that fell due in that time, in order, its last firing."""
    return {schedule.period_at(time): time for time in takewhile(lambda t: t <= until, times(schedule.cron, after))}


def missed(bookmark: Bookmark, until: datetime) -> dict[Period, datetime]:
    """The firings that nobody saw to their end, and nobody cancelled."""
    skipped = set()
    for run in cancelled_runs(bookmark.schedule, bookmark.start(until), until):
        if run.expected_start_time and (run.run_count or run.name.startswith(CATCH_UP)):
            bookmark.advance(run.expected_start_time)  # It had taken on the earlier periods too.
        skipped.add(run.expected_start_time)
    owed = firings(bookmark.schedule, bookmark.start(until), until)
    return {period: time for period, time in owed.items() if time not in skipped}


def cancelled_runs(schedule: Schedule, first: datetime, last: datetime) -> list[FlowRun]:
    """Only the server knows of a run that was cancelled before it started."""
    wanted = {
        "state": {"type": {"any_": ["CANCELLING", "CANCELLED"]}},
        "expected_start_time": {"after_": first.isoformat(), "before_": last.isoformat()},
    }
    with get_client(sync_client=True) as client:
        found = client.request(
            "POST", "/flow_runs/filter", json={"flows": {"name": {"any_": [FLOW]}}, "flow_runs": wanted}
        )
    runs = map(FlowRun.model_validate, found.json())
    return [run for run in runs if _schedule_name(run) == schedule.name and run.state and by_an_operator(run.state)]


def by_an_operator(cancellation: State[object]) -> bool:
    return cancellation.message != _SHUTDOWN


def _schedule_name(run: FlowRun) -> object:
    schedule = run.parameters.get("schedule")
    return schedule.get("name") if isinstance(schedule, dict) else None
