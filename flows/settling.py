"""The main flow."""

import time
from functools import partial
from pathlib import Path
from typing import Any, Literal

from prefect import flow, get_run_logger
from prefect.runtime import flow_run

from liquida.base.errors import PassingFailure
from liquida.base.period import period_name
from liquida.flows.guards import lasting_workspace, refuse_if_cancelled
from liquida.issuing import orders
from liquida.issuing.bases import find_base
from liquida.issuing.ledger import issue_summary
from liquida.issuing.orders import Approval
from liquida.pipeline import settling
from liquida.pipeline.request import Request
from liquida.pipeline.stages import Stage
from liquida.store.run import Run, summary, unless_blocked
from liquida.store.workspace import Workspace
from liquida.tasks.artifacts import ARTIFACTS, record_artifacts
from liquida.tasks.stages import AsTasks

_PAUSES_SECONDS = (1, 5)
_ISSUE = Stage("publish", "issue", "Enters the run in the ledger.", [settling.STORED_RUN])


def _run_name() -> str:
    given = flow_run.get_parameters()
    return f"{given['regime']} {period_name(given['year'], given.get('month'))}"


@flow(name="settle", flow_run_name=_run_name, persist_result=False)
def settle(
    regime: str,
    year: int,
    inputs: Path,
    month: int | None = None,
    workspace: Path | None = None,
    lang: Literal["es", "en"] = "es",
    strict: bool = False,
    decimal: Literal["point", "comma"] | None = None,
    parameters: Path | None = None,
    what_ifs: dict[str, str] | None = None,
    issue: bool = False,
    dates: Literal["day-first", "month-first"] | None = None,
    periods: Literal["hours", "quarters"] | None = None,
    mapping: Path | None = None,
    suites: Path | None = None,
    add_to: str | None = None,
    replace: list[str] | None = None,
    by: str | None = None,
    reason: str | None = None,
    accept: list[str] | None = None,
    hold_cautions: bool = False,
) -> dict[str, Any]:
    """Snapshot, ingest, gate, calculate, report and publish. A blocked run is stored, and fails the flow run."""
    place = lasting_workspace(workspace)
    approval, base = Approval(by, reason, accept or (), hold_cautions), find_base(place, regime, year, add_to)
    request = Request(
        regime,
        year,
        month,
        inputs,
        lang,
        strict,
        decimal,
        parameters,
        what_ifs or {},
        dates,
        periods,
        mapping,
        suites,
        base,
        replace or (),
    )
    as_tasks = AsTasks()
    run = _settle_patiently(request, place, as_tasks)
    as_tasks(ARTIFACTS, partial(record_artifacts, run))
    result = summary(unless_blocked(run))
    if issue or flow_run.parent_flow_run_id:  # The flow that called this one may issue it.
        refuse_if_cancelled()
    if not issue:
        return result
    record, _ = as_tasks(_ISSUE, partial(orders.issue, place, run, approval))
    return {**result, "issued": issue_summary(record)}


def _settle_patiently(request: Request, workspace: Workspace, as_tasks: AsTasks) -> Run:
    """After a failure of ours it starts over, since a stage that broke off has left the run half built."""
    for pause in _PAUSES_SECONDS:
        try:
            return settling.settle(request, workspace, as_tasks)
        except (PassingFailure, MemoryError) as failure:
            get_run_logger().warning("Starting over in %s s, after %r", pause, failure)
        time.sleep(pause)
    return settling.settle(request, workspace, as_tasks)
