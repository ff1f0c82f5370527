"""What a schedule runs. The period comes from the scheduled time, never from the clock."""

from pathlib import Path
from typing import Any

from filelock import FileLock
from prefect import flow, get_run_logger
from prefect.runtime import flow_run

from liquida.base.errors import GateBlocked, LiquidaError
from liquida.base.period import Period
from liquida.flows.settling import settle
from liquida.issuing.ledger import issue_summary
from liquida.issuing.orders import Approval
from liquida.pipeline.schedules import Bookmark, Schedule
from liquida.store.run import summary
from liquida.store.workspace import Workspace
from liquida.tasks.scheduling import find_inputs, issue_scheduled, notify


@flow(name="scheduled-settlement", persist_result=False)
def scheduled_settlement(schedule: Schedule, workspace: Path | None = None) -> dict[str, Any]:
    """Settles the period that is due, after any that were missed. Firing twice settles the same run, and issues it once."""
    scheduled, place = flow_run.get_scheduled_start_time(), Workspace.at(workspace)
    due, bookmark = schedule.period_at(scheduled), Bookmark(place, schedule)
    with FileLock(bookmark.path.with_suffix(".lock")):
        for period, firing in bookmark.missed(scheduled).items():
            if period != due:
                try:
                    _settle(schedule, period, place, retries=0)
                except LiquidaError as error:  # Runs are cumulative, so the next one makes up for it.
                    get_run_logger().error("The missed period %s was not settled: %s", period, error)
                bookmark.advance(firing)
        try:
            result = _settle(schedule, due, place, retries=schedule.retries)
        except LiquidaError:  # Seen to its end. A kill or a full disk is not, and is caught up.
            bookmark.advance(scheduled)
            raise
        bookmark.advance(scheduled)
        return result


def _settle(schedule: Schedule, period: Period, workspace: Workspace, retries: int) -> dict[str, Any]:
    patiently = find_inputs.with_options(retries=retries, retry_delay_seconds=60 * schedule.retry_minutes)
    options = schedule.model_dump(
        include={"lang", "strict", "decimal", "parameters", "add_to", "dates", "periods", "mapping", "suites"}
    )
    if period.month == 1:  # A year's first delivery has nothing to add to.
        options["add_to"] = None
    inputs: Path = patiently(schedule.inputs, period.year, period.month)
    try:
        result: dict[str, Any] = settle(schedule.regime, period.year, inputs, period.month, workspace.root, **options)
    except GateBlocked as blocked:
        if schedule.webhook:
            outcome = {"schedule": schedule.name, **summary(workspace.find(blocked.run_id or ""))}
            notify(schedule.webhook, outcome, return_state=True)  # If it fails, the findings still come first.
        raise
    if not schedule.issue:
        return result
    approval = Approval(f"schedule {schedule.name}", hold_cautions=schedule.hold_cautions)
    record = issue_scheduled(workspace, workspace.find(result["run_id"]), approval, scheduled=True)
    return {**result, "issued": issue_summary(record)}
