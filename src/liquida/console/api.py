"""The API. Its JSON is the command line's."""

import json
from typing import Any

from anyio import to_thread
from fastapi import APIRouter, Response
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from liquida.base.text import plain
from liquida.console.access import ANYONE, APPROVERS, STAFF, Visiting, allow
from liquida.console.duties import require_may_issue
from liquida.console.submitting import submit
from liquida.console.uploads import received
from liquida.console.wording import Refused, not_found, word
from liquida.issuing import orders
from liquida.issuing.ledger import issue_summary
from liquida.issuing.listing import list_runs
from liquida.store.run import summary

router = APIRouter(prefix="/api")


class _Order(BaseModel):
    """A misspelt `after` must not be passed over."""

    model_config = ConfigDict(extra="forbid", strict=True)
    reason: str | None = None
    accept: list[str] | None = None
    after: int | None = Field(None, ge=0)


def as_json(document: dict[str, Any], status: int = 200, headers: dict[str, str] | None = None) -> Response:
    return Response(json.dumps(document, default=plain), status, headers, "application/json")


@router.get("/health")
@allow(ANYONE)
async def health(visit: Visiting) -> Response:
    return as_json({"ready": visit.desk.worker.ready})


@router.post("/runs")
@allow(STAFF, uploads=True)
async def new_run(visit: Visiting) -> Response:
    async with received(visit) as upload:
        job = await to_thread.run_sync(submit, visit, upload)
    return as_json({"job": job.id}, 202, {"Location": f"/api/jobs/{job.id}"})


@router.get("/jobs/{job_id}")
@allow(STAFF)
def job(visit: Visiting, job_id: str) -> Response:
    if not (found := visit.desk.jobs.get(job_id)):
        raise not_found()
    answer: dict[str, Any] = {"state": found.state, "stage": found.stage, "flow_run_url": found.flow_run_url}
    if found.run_id:
        answer["run"] = summary(visit.desk.find(found.run_id))
    if found.failure:
        answer["error"] = found.failure.en
    return as_json(answer)


@router.get("/runs")
@allow(STAFF)
def runs(visit: Visiting) -> Response:
    return as_json({"runs": list_runs(visit.desk.workspace)[0]})


@router.get("/runs/{run_id}")
@allow(STAFF)
def run(visit: Visiting, run_id: str) -> Response:
    return as_json(summary(visit.desk.find(run_id)))


@router.post("/runs/{run_id}/issue")
@allow(APPROVERS)
async def issue(visit: Visiting, run_id: str) -> Response:
    desk, body = visit.desk, await visit.small_body()

    def work() -> Response:
        require_may_issue(desk, visit.person, found := desk.find(run_id))
        order = _order_in(body)
        approval = orders.Approval(
            visit.person.name, order.reason, order.accept or (), hold_cautions=True, after=order.after
        )
        try:
            return as_json(issue_summary(orders.issue(desk.workspace, found, approval)[0]))
        except orders.Held as held:
            return as_json({**held.review.as_json("held"), "error": str(held)}, 409)

    return await to_thread.run_sync(work)


def _order_in(body: bytes) -> _Order:
    try:
        return _Order.model_validate_json(body or b"{}")
    except ValidationError:
        raise Refused(400, word("bad_order")) from None
