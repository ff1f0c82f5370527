"""What a schedule runs. The period comes from the scheduled time, never from the clock."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from filelock import FileLock
from prefect import Flow, State, flow, get_run_logger
from prefect.client.schemas import FlowRun
from prefect.context import FlowRunContext
from prefect.runtime import flow_run
from prefect.states import Cancelled

from liquida.base.errors import LiquidaError, PassingFailure
from liquida.base.language import Text
from liquida.base.period import Period
from liquida.flows import firings
from liquida.flows.guards import lasting_workspace, refuse_if_cancelled
from liquida.flows.history import mark_crashed
from liquida.flows.kinds import KeepsItsSecret
from liquida.flows.settling import settle
from liquida.issuing.bases import find_base
from liquida.issuing.ledger import issue_summary
from liquida.issuing.orders import Approval
from liquida.pipeline.schedules import Bookmark, Schedule
from liquida.store.run import manifest_of
from liquida.store.workspace import Workspace
from liquida.tasks import notices
from liquida.tasks.scheduling import find_inputs, issue_scheduled

_OPTIONS = {"lang", "strict", "decimal", "parameters", "dates", "periods", "mapping", "suites"}
_GAP = Text(
    "{period} adds to the last issue, which is of {last}, so the deliveries between them would be left out. "
    "Settle and issue those first.",
    "{period} se añade a la última emisión, que es de {last}, y quedarían fuera las entregas intermedias. "
    "Liquídelas y emítalas antes.",
)


def _given(run: FlowRun) -> tuple[Schedule, datetime]:
    """A hook runs in the flow's own process, or in the one that outlived it."""
    context = FlowRunContext.get()
    parameters = context.parameters if context and context.parameters else run.parameters
    return Schedule.model_validate(parameters["schedule"]), run.expected_start_time or datetime.now(UTC)


def stay_cancelled(flow: Flow[..., Any], flow_run: FlowRun, state: State[Any]) -> None:
    """The server knows it too, but its database is no part of a backup."""
    if flow_run.run_count and firings.by_an_operator(state):
        schedule, scheduled = _given(flow_run)
        Bookmark(Workspace.at(flow_run.parameters.get("workspace")), schedule).advance(scheduled)


def tell_of_crash(flow: Flow[..., Any], flow_run: FlowRun, state: State[Any]) -> None:
    schedule, scheduled = _given(flow_run)
    notices.tell_of_crash(schedule, schedule.period_at(scheduled), state.message or "")
    mark_crashed(str(flow_run.id))


@KeepsItsSecret.of
@flow(name=firings.FLOW, persist_result=False, on_cancellation=[stay_cancelled], on_crashed=[tell_of_crash])
def scheduled_settlement(schedule: Schedule, workspace: Path | None = None) -> dict[str, Any]:
    """Settles the period that is due, after any that were missed. Firing twice settles the same run, and issues it once."""
    scheduled = flow_run.get_scheduled_start_time()
    due = schedule.period_at(scheduled)
    with notices.telling(schedule, due):
        bookmark = Bookmark(place := lasting_workspace(workspace), schedule)
    with FileLock(bookmark.path.with_suffix(".lock")):
        with notices.telling(schedule, due):
            missed = firings.missed(bookmark, scheduled)
        for period, firing in missed.items():
            if period != due:
                try:
                    _see_through(bookmark, place, period, firing, retries=0)
                except PassingFailure:
                    raise
                except LiquidaError as error:  # Runs are cumulative, so the next one makes up for it.
                    get_run_logger().error("The missed period %s was not settled: %s", period, error)
        context = FlowRunContext.get()
        by_the_clock = context and context.flow_run and context.flow_run.auto_scheduled
        if by_the_clock and firings.cancelled_runs(schedule, scheduled, scheduled):  # Deploying again made it anew.
            bookmark.advance(scheduled)
            return Cancelled(message="An operator had cancelled this firing.")  # type: ignore[return-value]
        return _see_through(bookmark, place, due, scheduled, retries=schedule.retries)


def _see_through(
    bookmark: Bookmark, workspace: Workspace, period: Period, firing: datetime, retries: int
) -> dict[str, Any]:
    """A verdict on the period ends its firing. A failure of ours, a kill or a full disk does not, and is caught up."""
    try:
        with notices.telling(bookmark.schedule, period, workspace):
            result = _settle(bookmark.schedule, period, workspace, retries)
    except LiquidaError as error:
        if not isinstance(error, PassingFailure):
            bookmark.advance(firing)
        raise
    bookmark.advance(firing)
    return result


def _settle(schedule: Schedule, period: Period, workspace: Workspace, retries: int) -> dict[str, Any]:
    patiently = find_inputs.with_options(retries=retries, retry_delay_seconds=60 * schedule.retry_minutes)
    inputs: Path = patiently(schedule.inputs, period.year, period.month)
    options: dict[str, Any] = schedule.model_dump(include=_OPTIONS) | {"add_to": _base(schedule, period, workspace)}
    result: dict[str, Any] = settle(schedule.regime, period.year, inputs, period.month, workspace.root, **options)
    if not schedule.issue:
        return result
    refuse_if_cancelled()
    approval = Approval(f"schedule {schedule.name}", hold_cautions=schedule.hold_cautions)
    record = issue_scheduled(workspace, workspace.find(result["run_id"]), approval, scheduled=True)
    return {**result, "issued": issue_summary(record)}


def _base(schedule: Schedule, period: Period, workspace: Workspace) -> str | None:
    """A year's first delivery has nothing to add to. Any other needs the month before it, since it holds only its own."""
    base = find_base(workspace, schedule.regime, period.year, None if period.month == 1 else schedule.add_to)
    if base and (last := Period(period.year, manifest_of(base)["month"])).order[1] < period.order[1] - 1:
        raise LiquidaError(_GAP.fill(period=period, last=last))
    return base.id if base else None
