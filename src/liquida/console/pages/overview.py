"""The year at a glance, and the list of runs."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

from fastapi import APIRouter, Response

from liquida.base.period import Period
from liquida.base.resources import regime_names
from liquida.console.access import ANYONE, STAFF, Visit, Visiting, allow
from liquida.console.duties import why_not_issue
from liquida.console.pages.entrance import signed_in
from liquida.console.pages.rendering import Paged, redirect, render
from liquida.console.wording import not_found
from liquida.console.years import Year, all_years
from liquida.declarations.regime import Regime, load_regime

router = APIRouter()
_FAILURE_SHOWN_FOR = timedelta(days=7)


@dataclass(frozen=True)
class Task:
    kind: str
    regime: Regime
    period: Period
    link: str
    mine: bool = True


@router.get("/")
@allow(ANYONE)
def home(visit: Visiting) -> Response:
    """The address that the command prints leads here, and its token goes no further than this request."""
    invited = visit.desk.sessions.with_token(visit.request.query_params.get("token", ""))
    if invited and invited.local:
        return signed_in(visit, invited)
    if not visit.visitor:
        return redirect("/sign-in")
    if visit.person.role == "company":
        return redirect("/company")
    years = all_years(visit.desk)
    by_regime = {load_regime(name): [year for year in years if year.regime.name == name] for name in regime_names()}
    tasks = [task for year in years for task in _tasks(visit, year)]
    return render(visit, "overview", by_regime=by_regime, tasks=tasks)


@router.get("/years/{regime}/{number}")
@allow(STAFF)
def one_year(visit: Visiting, regime: str, number: int) -> Response:
    years = [year for year in all_years(visit.desk) if year.regime.name == regime]
    if not (year := next((year for year in years if year.number == number), None)):
        raise not_found()
    paged = Paged.of(visit, len(year.entries))
    return render(visit, "year", regime=year.regime, year=year, years=years, paged=paged)


@router.get("/runs")
@allow(STAFF)
def runs(visit: Visiting) -> Response:
    entries = [entry for year in all_years(visit.desk) for entry in year.entries]
    entries.sort(key=lambda entry: entry.finished, reverse=True)
    return render(visit, "runs", entries=entries, paged=Paged.of(visit, len(entries)))


def _tasks(visit: Visit, year: Year) -> Iterator[Task]:
    if year.damage:
        yield Task("damage", year.regime, Period(year.number, None), f"/ledger/{year.ledger.name}")
    for entry in year.pending:
        if entry.state == "blocked":
            yield Task("mend", year.regime, entry.period, f"/runs/{entry.id}/findings")
        elif why_not_issue(visit.desk, visit.person, entry.run):
            yield Task("awaiting", year.regime, entry.period, f"/runs/{entry.id}", mine=False)
        else:
            yield Task("approve", year.regime, entry.period, f"/runs/{entry.id}/issue")
    recent = (datetime.now(UTC) - _FAILURE_SHOWN_FOR).isoformat()
    for job in {job.month: job for job in year.jobs}.values():
        if not job.ended:
            yield Task("under_way", year.regime, Period(job.year, job.month), f"/jobs/{job.id}", mine=False)
        elif job.failure and job.by == visit.person.name and job.ended > recent:
            yield Task("failed", year.regime, Period(job.year, job.month), f"/jobs/{job.id}")
