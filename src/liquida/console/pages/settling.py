"""A new settlement, and its progress."""

from datetime import UTC, datetime
from typing import get_args

from anyio import to_thread
from fastapi import APIRouter, Response

from liquida.base.resources import regime_names
from liquida.console.access import STAFF, Visit, Visiting, allow
from liquida.console.pages.rendering import redirect, render
from liquida.console.submitting import HINTS, submit
from liquida.console.uploads import received
from liquida.console.wording import Refused, not_found
from liquida.declarations.regime import load_regime
from liquida.pipeline.stages import Phase

router = APIRouter()


@router.get("/new")
@allow(STAFF)
def new_form(visit: Visiting) -> Response:
    return _form(visit, {"year": str(datetime.now(UTC).year), **visit.request.query_params})


@router.post("/new")
@allow(STAFF, uploads=True)
async def new(visit: Visiting) -> Response:
    try:
        async with received(visit) as upload:
            job = await to_thread.run_sync(submit, visit, upload)
    except Refused as refused:
        if not refused.field:
            raise
        return await to_thread.run_sync(_form, visit, dict(visit.form), refused)
    return redirect(f"/jobs/{job.id}")


@router.get("/jobs/{job_id}")
@allow(STAFF)
def progress(visit: Visiting, job_id: str) -> Response:
    jobs = visit.desk.jobs
    if not (job := jobs.get(job_id)):
        raise not_found()
    if job.run_id:
        return redirect(f"/runs/{job.run_id}")
    return render(
        visit,
        "job",
        regime=load_regime(job.regime),
        job=job,
        stages=get_args(Phase),
        ahead=sum(not other.ended and other.submitted < job.submitted for other in jobs.everyone()),
        ready=visit.desk.worker.ready,
        flow_run=jobs.flow_run_link(job),
    )


def _form(visit: Visit, given: dict[str, str], *errors: Refused) -> Response:
    regimes, status = list(map(load_regime, regime_names())), errors[0].status if errors else 200
    return render(visit, "new", status, errors=errors, regimes=regimes, given=given, hints=HINTS)
